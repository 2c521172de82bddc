//! What marking can find.

use crate::huffman::Choice;

/// A remark on a right answer, or what is wrong with the answer.
pub(crate) type Marking<T = String> = Result<T, Fault>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// Not an answer to the question. It costs nothing.
    Unreadable(String),
    /// Not accepted, but the reason gives something away. In practice it counts as unreadable, and
    /// in an exam as wrong.
    Retry(String),
    Wrong(Diagnosis),
}

/// Why an answer is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Diagnosis {
    /// `None` when no pattern fits.
    pub(crate) mistake: Option<Mistake>,
    /// What is wrong, in this problem's numbers.
    pub(crate) why: String,
}

impl From<crate::input::Error> for Fault {
    fn from(error: crate::input::Error) -> Self {
        Self::Unreadable(error.as_sentence())
    }
}

impl Fault {
    pub(super) fn unreadable(why: impl Into<String>) -> Self {
        Self::Unreadable(why.into())
    }

    pub(crate) fn wrong(why: impl Into<String>) -> Self {
        Self::Wrong(Diagnosis { mistake: None, why: why.into() })
    }

    /// With a sentence before the reason.
    pub(super) fn after(mut self, sentence: &str) -> Self {
        let (Self::Unreadable(why) | Self::Retry(why) | Self::Wrong(Diagnosis { why, .. })) =
            &mut self;
        *why = format!("{sentence} {why}");
        self
    }

    pub(super) fn in_practice(self) -> Self {
        if let Self::Retry(why) = self { Self::Unreadable(why) } else { self }
    }

    pub(super) fn in_exam(self) -> Self {
        if let Self::Retry(why) = self { Self::wrong(why) } else { self }
    }

    pub(crate) fn unanswered() -> Self {
        Self::wrong("Not answered.")
    }

    pub(crate) fn why(&self) -> &str {
        match self {
            Self::Unreadable(why) | Self::Retry(why) | Self::Wrong(Diagnosis { why, .. }) => why,
        }
    }

    pub(crate) fn mistake(&self) -> Option<Mistake> {
        if let Self::Wrong(diagnosis) = self { diagnosis.mistake } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mistake {
    MissedSpaces,
    Miscounted,
    ForgotDummies,
    TookHeaviest,
    ForgotToPutBack,
    Chained,
    PassedOver,
    ReusedNode,
    AgainstConvention,
    AddedWrongly,
    LeafToRoot,
    SwappedBits,
    InternalNodeCode,
    NotBackToRoot,
    BitsLeftOver,
    UnweightedLengths,
    WrongBaseline,
    WrongUnit,
    LeftOutRoot,
    NotSifted,
}

/// These names are stored in progress files, so they never change.
impl Choice for Mistake {
    const ALL: &[(Self, &str)] = &[
        (Self::MissedSpaces, "missed-spaces"),
        (Self::Miscounted, "miscounted"),
        (Self::ForgotDummies, "forgot-dummies"),
        (Self::TookHeaviest, "took-heaviest"),
        (Self::ForgotToPutBack, "forgot-to-put-back"),
        (Self::Chained, "chained"),
        (Self::PassedOver, "passed-over"),
        (Self::ReusedNode, "reused-node"),
        (Self::AgainstConvention, "against-convention"),
        (Self::AddedWrongly, "added-wrongly"),
        (Self::LeafToRoot, "leaf-to-root"),
        (Self::SwappedBits, "swapped-bits"),
        (Self::InternalNodeCode, "inner-node-code"),
        (Self::NotBackToRoot, "not-back-to-root"),
        (Self::BitsLeftOver, "bits-left-over"),
        (Self::UnweightedLengths, "unweighted-lengths"),
        (Self::WrongBaseline, "wrong-baseline"),
        (Self::WrongUnit, "wrong-unit"),
        (Self::LeftOutRoot, "left-out-root"),
        (Self::NotSifted, "not-sifted"),
    ];
}

impl Mistake {
    pub(super) fn because(self, why: impl Into<String>) -> Fault {
        Fault::Wrong(Diagnosis { mistake: Some(self), why: why.into() })
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::MissedSpaces => "missed the spaces",
            Self::Miscounted => "miscounted",
            Self::ForgotDummies => "forgot the dummies",
            Self::TookHeaviest => "merged the heaviest nodes",
            Self::ForgotToPutBack => "forgot to put a new node back",
            Self::Chained => "merged a new node again too soon",
            Self::PassedOver => "skipped a lighter node",
            Self::ReusedNode => "used a node twice",
            Self::AgainstConvention => "did not follow the convention",
            Self::AddedWrongly => "added the weights wrongly",
            Self::LeafToRoot => "read a code word from leaf to root",
            Self::SwappedBits => "swapped 0 and 1",
            Self::InternalNodeCode => "gave an internal node a code word",
            Self::NotBackToRoot => "did not go back to the root",
            Self::BitsLeftOver => "did not decode all the bits",
            Self::UnweightedLengths => "added code lengths without weights",
            Self::WrongBaseline => "compared with the wrong size",
            Self::WrongUnit => "confused bits and bytes",
            Self::LeftOutRoot => "left the root out of the total",
            Self::NotSifted => "stopped sifting too soon",
        }
    }
}
