//! A code that is given by `--codes` or by `--tree`.

use crate::input::{CodeList, Error, Result, read_list};
use crate::solution::tree_string;

pub(super) struct GivenCode {
    pub(super) list: CodeList,
    /// A tree says for itself how many branches its nodes have.
    pub(super) arity: usize,
}

impl GivenCode {
    pub(super) fn read(
        codes: Option<&str>,
        tree: Option<&str>,
        arity: usize,
    ) -> Result<Option<Self>> {
        match (codes, tree) {
            (Some(_), Some(_)) => {
                Err(Error::new("--tree does not go with --codes: each fixes the whole code"))
            }
            (Some(codes), None) => {
                let list = read_list("--codes", codes, |list| CodeList::parse(list, arity))?;
                Ok(Some(Self { list, arity }))
            }
            (None, Some(tree)) => {
                read_list("--tree", tree, |text| Self::of_tree(text, arity)).map(Some)
            }
            (None, None) => Ok(None),
        }
    }

    fn of_tree(text: &str, arity: usize) -> Result<Self> {
        let tree = tree_string::read(text)?;
        let (mut list, widest) = (tree.code_list(), tree.arity);
        if widest > arity && arity > 2 {
            return Err(Error::new(format!(
                "a node has {widest} branches, but --arity is {arity}"
            )));
        }
        if widest > arity {
            list.notes.push(format!("a node has {widest} branches, so this is --arity {widest}"));
        }
        Ok(Self { list, arity: widest.max(arity) })
    }
}
