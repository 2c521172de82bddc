//! The ways to draw a tree, from leaves in boxes down to bare edges.

/// What a tree is made of. Each form takes less room than the one before.
///
/// ```text
///    Boxed       Plain      Inline     Slim     Bare
///     (3)         (3)      ┌0(3)1┐     0┴1      0┴1
///   ┌0─┴─1┐       0┴1      a     b     a b      a b
/// ╭─┴─╮ ╭─┴─╮     a b      1     2     1 2
/// │ a │ │ b │     1 2
/// │ 1 │ │ 2 │
/// ╰───╯ ╰───╯
/// ```
///
/// The last two show the weight of an internal node only where its edges have room for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum NodeStyle {
    Boxed,
    Plain,
    Inline,
    Slim,
    Bare,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Style {
    pub(super) form: NodeStyle,
    /// Blank columns between siblings.
    pub(super) gap: isize,
    /// Blank columns between any other nodes. It is always more, so that siblings look like a pair.
    pub(super) cousin_gap: isize,
}

impl Style {
    const fn new(form: NodeStyle, gap: isize, cousin_gap: isize) -> Self {
        Self { form, gap, cousin_gap }
    }

    /// The tightest in which every edge has an arm for its digit.
    pub(super) const CLEAR: Self = Self::new(NodeStyle::Plain, 3, 5);
    pub(super) const INLINE: Self = Self::new(NodeStyle::Inline, 1, 2);
    pub(super) const SLIM: Self = Self::new(NodeStyle::Slim, 1, 2);
    pub(super) const BARE: Self = Self::new(NodeStyle::Bare, 1, 2);

    /// Roomiest first.
    pub(super) const ALL: [Self; 8] = [
        Self::new(NodeStyle::Boxed, 7, 11),
        Self::new(NodeStyle::Boxed, 3, 5),
        Self::new(NodeStyle::Boxed, 1, 3),
        Self::CLEAR,
        Self::new(NodeStyle::Plain, 1, 2),
        Self::INLINE,
        Self::SLIM,
        Self::BARE,
    ];

    /// Whether siblings are as close as they can be.
    pub(super) fn is_tight(self) -> bool {
        self.form != NodeStyle::Boxed && self.gap == 1
    }

    /// Whether it only spreads out a picture that is clear already.
    pub(super) fn is_spread_out(self) -> bool {
        self.form == NodeStyle::Boxed && self.gap > 1
    }

    pub(super) fn shows_all_weights(self) -> bool {
        self.form <= NodeStyle::Inline
    }

    /// Whether a node stands between its edges, and not above them. More than two edges leave no
    /// room for that.
    pub(super) fn is_inline(self, arity: usize) -> bool {
        arity == 2 && self.form >= NodeStyle::Inline
    }

    /// Rows from a node to its children. More than two edges have their digits on a further row.
    pub(super) fn level_height(self, arity: usize) -> usize {
        1 + usize::from(self.form < NodeStyle::Inline) + usize::from(arity > 2)
    }

    /// How many rows each edge is lengthened by, if there are `spare` rows for so many `levels`.
    pub(super) fn stretch(self, spare: usize, levels: usize) -> usize {
        let most = if self.is_spread_out() { 1 + self.gap as usize / 3 } else { 1 };
        (spare / levels.max(1)).min(most)
    }
}

/// The first and last column that something takes, counted from the middle of its node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Extent {
    pub(super) left: isize,
    pub(super) right: isize,
}

impl Extent {
    pub(super) fn centred(width: usize) -> Self {
        let width = width.max(1) as isize;
        Self { left: -(width / 2), right: (width - 1) / 2 }
    }

    pub(super) fn width(self) -> usize {
        (self.right - self.left + 1) as usize
    }

    /// Its first and last column in the picture, for a node whose middle is in column `x`.
    pub(super) fn around(self, x: usize) -> (usize, usize) {
        (x.saturating_add_signed(self.left), x.saturating_add_signed(self.right))
    }

    pub(super) fn shifted(self, by: isize) -> Self {
        Self { left: self.left + by, right: self.right + by }
    }

    pub(super) fn widened(self, left: isize, right: isize) -> Self {
        Self { left: self.left - left, right: self.right + right }
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self { left: self.left.min(other.left), right: self.right.max(other.right) }
    }
}
