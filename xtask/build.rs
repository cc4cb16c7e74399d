//! The snapshot tests list the fixtures when they are compiled, so a new one must rebuild them.

fn main() {
    println!("cargo::rerun-if-changed=../fixtures");
}
