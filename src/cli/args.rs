//! The commands. Their names and flags are promises to scripts.

use std::path::PathBuf;

use clap::{ArgGroup, Args, Parser, Subcommand};

use super::flags::{
    ConventionFlags, Display, InputFlags, LayoutFlag, PaperFlags, ProblemFlags, TutorFlags, arity,
    choice, some_of,
};
use crate::practice::questions::Paper;
use crate::report::Format;

const WORKSHEET_FORMATS: &[Format] =
    &[Format::Text, Format::Json, Format::Markdown, Format::Latex, Format::Html];

pub(super) const ABOUT: &str = "\
A terminal tutor for Huffman coding.

Examples:
  huffman-tui                                  the home screen
  huffman-tui --text ABRACADABRA               step through a text
  huffman-tui notes.txt                        or any file
  huffman-tui solve --weights a:5,b:2,c:1      print the worked solution
  huffman-tui check --text AAB --codes A=0,B=1 mark work done on paper
  huffman-tui practice                         trace one by hand";

#[derive(Debug, Parser)]
#[command(name = "huffman-tui", version, about = ABOUT)]
#[command(args_conflicts_with_subcommands = true, max_term_width = 100)]
#[command(after_help = "Put flags after the command. The exit code is 0 for success, 1 when \
                        check finds a mistake, and 2 for bad usage or input.")]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(super) command: Option<Command>,
    #[command(flatten)]
    pub(super) merges: LayoutFlag,
    #[command(flatten)]
    pub(super) work: ProblemFlags,
    #[command(flatten)]
    pub(super) tutor: TutorFlags,
    #[command(flatten)]
    pub(super) display: Display,
}

#[derive(Debug, Subcommand)]
pub(super) enum Command {
    /// Print the worked solution
    Solve {
        /// dot and svg show only the tree
        #[arg(long, default_value = "text", value_parser = choice::<Format>())]
        format: Format,
        #[command(flatten)]
        merges: LayoutFlag,
        #[command(flatten)]
        work: ProblemFlags,
    },
    /// Print the input, or another message, encoded as bits
    Encode {
        /// Encode this text with the input's code
        #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
        message: Option<String>,
        #[command(flatten)]
        work: ProblemFlags,
    },
    /// Decode bits, and print the text
    Decode {
        /// The bits to decode (spaces are ignored); - reads them from standard input
        #[arg(long)]
        bits: String,
        #[command(flatten)]
        work: ProblemFlags,
    },
    /// Mark a code, a tree or merges that were worked out on paper
    Check(CheckArgs),
    /// Practise in the tutor: a hand trace, questions, or a timed exam
    Practice(PracticeArgs),
    /// Print questions, then their worked answers
    Worksheet {
        #[command(flatten)]
        paper: PaperFlags,
        /// How many questions
        #[arg(long, value_name = "N", default_value_t = Paper::USUAL_LENGTH as u16)]
        #[arg(value_parser = clap::value_parser!(u16).range(1..=10_000))]
        count: u16,
        #[arg(long, default_value = "text")]
        #[arg(value_parser = some_of(WORKSHEET_FORMATS))]
        format: Format,
    },
    /// Compress FILE to FILE.gz, a real gzip file, using only Huffman coding
    Compress(Files),
    /// Decompress any gzip file
    Decompress(Files),
    /// Show the Huffman codes inside a gzip, zlib, zip, PNG or JPEG file
    Inspect {
        /// The file to read (nothing is extracted); - is standard input
        file: PathBuf,
        #[arg(long, default_value = "text", value_parser = some_of(&[Format::Text, Format::Json]))]
        format: Format,
    },
    /// List the built-in samples
    Samples,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    Man,
}

#[derive(Debug, Args)]
#[command(group(ArgGroup::new("answer").required(true).args(["codes", "tree", "merges"])))]
pub(super) struct CheckArgs {
    /// A code, like "A=0 B=10 C=11"
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    pub(super) codes: Option<String>,
    /// A tree, like "(A,(B,C))" or 01A01B1C, or @FILE
    #[arg(long, value_name = "STRING")]
    pub(super) tree: Option<String>,
    /// Merges in order, by name "C+D, A+CD" or by weight "1+1, 2+5", or @FILE
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    pub(super) merges: Option<String>,
    #[arg(long, default_value = "text", value_parser = some_of(&[Format::Text, Format::Json]))]
    pub(super) format: Format,
    /// Your work merges D nodes at a time
    #[arg(long, value_name = "D", default_value_t = 2, value_parser = arity())]
    pub(super) arity: usize,
    /// Your work codes blocks of N symbols
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = super::flags::block())]
    pub(super) block: usize,
    #[command(flatten)]
    pub(super) input: InputFlags,
    #[command(flatten)]
    pub(super) convention: ConventionFlags,
}

#[derive(Debug, Args)]
pub(super) struct PracticeArgs {
    #[command(flatten)]
    pub(super) paper: PaperFlags,
    /// Start what comes next in your course
    #[arg(long, conflicts_with_all = ["topic", "seed", "exam", "unaided", "codes", "tree"])]
    pub(super) next: bool,
    /// Start with the worked example of the topic
    #[arg(long, requires = "topic", conflicts_with = "exam")]
    pub(super) example: bool,
    /// In a hand trace, accept only the choices that the convention makes
    #[arg(long)]
    pub(super) strict: bool,
    /// Give all frequencies, merges and code words before anything is marked
    #[arg(long)]
    pub(super) unaided: bool,
    /// Take a timed exam, with no hints
    #[arg(long)]
    pub(super) exam: bool,
    /// Practise using these code words, like "A=0 B=10 C=11", or @FILE
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    pub(super) codes: Option<String>,
    /// Practise using this tree, like "(A,(B,C))" or 01A01B1C, or @FILE
    #[arg(long, value_name = "STRING")]
    pub(super) tree: Option<String>,
    /// Trace a tree that merges D nodes at a time
    #[arg(long, value_name = "D", default_value_t = 2, value_parser = arity())]
    pub(super) arity: usize,
    #[command(flatten)]
    pub(super) input: InputFlags,
    #[command(flatten)]
    pub(super) convention: ConventionFlags,
    #[command(flatten)]
    pub(super) tutor: TutorFlags,
}

#[derive(Debug, Args)]
pub(super) struct Files {
    /// The file to read (it is kept); - is standard input
    pub(super) file: PathBuf,
    /// Where to write; - is standard output
    #[arg(short, long, value_name = "OUT")]
    pub(super) output: Option<PathBuf>,
    /// Replace OUT if it exists
    #[arg(short, long)]
    pub(super) force: bool,
}
