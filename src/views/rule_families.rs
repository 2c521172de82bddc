//! Summing up the many conventions that give one code in a few rows.

use itertools::Itertools;

use crate::huffman::{Choice, Convention, LeftBit, Order, Side, Ties};

/// Conventions that differ only in the choices that are `None`, where any value will do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RuleFamily {
    pub(crate) ties: Option<Ties>,
    pub(crate) order: Option<Order>,
    pub(crate) lighter: Option<Side>,
    pub(crate) left_bit: Option<LeftBit>,
    /// The first of them, which is the one to use.
    pub(crate) first: Convention,
}

impl RuleFamily {
    pub(crate) fn of(conventions: &[Convention]) -> Vec<Self> {
        let alone = |&first: &Convention| Self {
            ties: Some(first.ties),
            order: Some(first.order),
            lighter: Some(first.lighter),
            left_bit: Some(first.left_bit),
            first,
        };
        let mut families = conventions.iter().map(alone).collect_vec();
        families = joined(&families, Ties::ALL.len(), |it| Self { ties: None, ..it });
        families = joined(&families, Order::ALL.len(), |it| Self { order: None, ..it });
        families = joined(&families, Side::ALL.len(), |it| Self { lighter: None, ..it });
        joined(&families, LeftBit::ALL.len(), |it| Self { left_bit: None, ..it })
    }

    fn has_same_choices(self, other: Self) -> bool {
        self == Self { first: self.first, ..other }
    }
}

/// Joins the families that have all `values` of one choice between them. `open` leaves it open.
fn joined(
    families: &[RuleFamily],
    values: usize,
    open: impl Fn(RuleFamily) -> RuleFamily,
) -> Vec<RuleFamily> {
    let mut result: Vec<RuleFamily> = Vec::new();
    for &family in families {
        let wider = open(family);
        let members = families.iter().filter(|&&other| open(other).has_same_choices(wider));
        if members.count() < values {
            result.push(family);
        } else if !result.iter().any(|known| known.has_same_choices(wider)) {
            result.push(wider);
        }
    }
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    fn holds(family: &RuleFamily, rule: Convention) -> bool {
        family.ties.is_none_or(|ties| ties == rule.ties)
            && family.order.is_none_or(|order| order == rule.order)
            && family.lighter.is_none_or(|lighter| lighter == rule.lighter)
            && family.left_bit.is_none_or(|bit| bit == rule.left_bit)
    }

    #[test]
    fn each_given_convention_is_in_one_family_and_no_other_is_in_any() {
        let is_given = |rule: &Convention| {
            rule.lighter == Side::Left && rule.left_bit == LeftBit::Zero
                || rule.lighter == Side::Right && rule.ties == Ties::Heapq
        };
        let families = RuleFamily::of(&Convention::all().filter(is_given).collect_vec());
        assert_eq!(families.len(), 2);
        for rule in Convention::all() {
            let times = families.iter().filter(|family| holds(family, rule)).count();
            assert_eq!(times, usize::from(is_given(&rule)), "{rule:?}");
        }
    }
}
