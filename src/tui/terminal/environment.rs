//! What the environment says that the terminal can do.

use std::env;

use crate::support::text::Charset;

/// Such a terminal shows escape sequences in place of obeying them.
pub(crate) fn is_dumb() -> bool {
    env::var_os("TERM").is_some_and(|name| name == "dumb")
}

/// The Windows console obeys escape sequences only once it is asked to. False if it refuses.
pub(crate) fn enable_escape_sequences() -> bool {
    #[cfg(windows)]
    return crossterm::ansi_support::supports_ansi();
    #[cfg(not(windows))]
    true
}

pub(crate) fn locale_charset() -> Charset {
    // The Windows console takes Unicode whatever a Unix-like shell has left in these variables.
    if cfg!(windows) {
        return Charset::Unicode;
    }
    for variable in ["LC_ALL", "LC_CTYPE", "LANG"] {
        if let Some(locale) = env::var_os(variable)
            && !locale.is_empty()
        {
            return charset_of(&locale.to_string_lossy());
        }
    }
    Charset::Unicode
}

/// A locale is `language_TERRITORY.charset@modifier`. One that names no charset, such as `C`,
/// mostly means a container or an ssh session that was never set up, in a UTF-8 terminal.
fn charset_of(locale: &str) -> Charset {
    let locale = locale.split('@').next().unwrap_or_default();
    let Some((_, named)) = locale.split_once('.') else { return Charset::Unicode };
    match named.replace(['-', '_'], "").to_ascii_lowercase().as_str() {
        "utf8" | "" => Charset::Unicode,
        _ => Charset::Ascii,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_named_charset_other_than_utf_8_means_ascii() {
        for locale in ["C", "POSIX", "en_GB", "UTF-8", "C.UTF-8", "hi_IN.utf8", "sr_RS.UTF-8@latin"]
        {
            assert_eq!(charset_of(locale), Charset::Unicode, "{locale}");
        }
        for locale in ["en_US.ISO-8859-1", "de_DE.iso885915@euro", "ja_JP.eucJP", "zh_CN.GB18030"] {
            assert_eq!(charset_of(locale), Charset::Ascii, "{locale}");
        }
    }
}
