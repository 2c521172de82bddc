//! A list that is given in place, or as `@FILE`, or as `@-` for standard input.

use std::path::Path;

use super::{Error, Result, origin};

/// What `parse` makes of a flag's list. An error names the file, or else the flag.
pub(crate) fn read_list<T>(
    flag: &str,
    argument: &str,
    parse: impl FnOnce(&str) -> Result<T>,
) -> Result<T> {
    if let Some(name) = after_at_sign(argument)
        && (name == "-" || Path::new(name).exists())
    {
        return origin::parse_file(Path::new(name), parse);
    }
    parse(argument).map_err(|error| match file_named(argument) {
        Some(name) if argument.starts_with('@') => Error::new("no such file").within(name),
        Some(name) => hint(name).within(flag),
        None if Path::new(argument).is_file() => hint(argument).within(flag),
        None => error.within(flag),
    })
}

fn hint(name: &str) -> Error {
    Error::new(format!("{name} is not a list; to read a file of that name, write @{name}"))
}

/// The file that a text names, going by its looks alone: `@codes` or `codes.txt`.
pub(crate) fn file_named(typed: &str) -> Option<&str> {
    let typed = typed.trim();
    // A terminal puts quotes round a path that is dropped on it.
    let name = after_at_sign(typed).unwrap_or(typed).trim_matches(['"', '\'']);
    let has_extension = name.rsplit_once('.').is_some_and(|(stem, extension)| {
        !stem.is_empty()
            && extension.starts_with(char::is_alphabetic)
            && extension.chars().all(char::is_alphanumeric)
    });
    let is_path = ["/", "./", "../", "~/"].iter().any(|start| name.starts_with(start));
    let is_one_name = !name.contains(['=', '+', ',', '\n', '\t']);
    let is_marked = after_at_sign(typed).is_some() && !name.contains([' ', ':']);
    (is_one_name && (has_extension || is_marked || is_path && !name.contains(' '))).then_some(name)
}

/// In `@=0 a=1` and `@+a` the sign is the first symbol of a list.
fn after_at_sign(argument: &str) -> Option<&str> {
    let name = argument.strip_prefix('@')?;
    let is_symbol = name.starts_with(|c: char| c.is_whitespace() || "=:+,;".contains(c));
    (!name.is_empty() && !is_symbol).then_some(name)
}
