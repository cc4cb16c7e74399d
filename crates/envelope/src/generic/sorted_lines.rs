/// The lines that appear on an envelope, given all of them in strict order of slope.
///
/// A line is any value that names one, such as an index. `is_hidden(a, b, c)` gets three lines in
/// input order and says whether `a` and `c` leave nothing of `b` on the envelope. Its answer for
/// three lines through one point decides whether lines that only touch the envelope are kept. The
/// result is in input order, and always has the first line and the last.
///
/// Takes O(n) time, with fewer than 2n calls of `is_hidden`.
///
/// # Examples
///
/// ```
/// use envelope::generic::envelope_of_sorted_lines;
///
/// // The lower envelope of y = slope * x + intercept.
/// let lines = [(-1, 0), (0, 5), (1, -2), (2, 0)];
/// let visible = envelope_of_sorted_lines(lines, |a, b, c| {
///     (b.1 - a.1) * (c.0 - a.0) >= (c.1 - a.1) * (b.0 - a.0)
/// });
/// assert_eq!(visible, [(-1, 0), (1, -2), (2, 0)]);
/// ```
pub fn envelope_of_sorted_lines<L: Copy>(
    lines: impl IntoIterator<Item = L>,
    mut is_hidden: impl FnMut(L, L, L) -> bool,
) -> Vec<L> {
    let lines = lines.into_iter();
    let mut visible = Vec::with_capacity(lines.size_hint().0);
    for line in lines {
        while let [.., a, b] = visible[..]
            && is_hidden(a, b, line)
        {
            visible.pop();
        }
        visible.push(line);
    }
    visible
}
