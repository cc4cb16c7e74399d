use std::cell::Cell;

thread_local! {
    static TOTALS: Cell<Fallbacks> = const { Cell::new(Fallbacks { exact: 0, big: 0 }) };
    static WENT_BIG: Cell<bool> = const { Cell::new(false) };
}

/// How often the float filters have failed on this thread.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fallbacks {
    /// Evaluations that needed exact arithmetic.
    pub exact: u64,
    /// Those among them that outgrew 128 bits.
    pub big: u64,
}

impl Fallbacks {
    /// The totals since the thread began.
    pub fn so_far() -> Self {
        TOTALS.get()
    }

    /// Runs one exact evaluation and counts it.
    pub fn record<T>(evaluation: impl FnOnce() -> T) -> T {
        WENT_BIG.set(false);
        let result = evaluation();
        let Self { exact, big } = TOTALS.get();
        TOTALS.set(Self { exact: exact + 1, big: big + u64::from(WENT_BIG.get()) });
        result
    }

    pub(crate) fn note_big_integer() {
        WENT_BIG.set(true);
    }
}
