//! Words that tell what a column or a row is. A table needs none of them: they only settle doubt.

use unicode_normalization::UnicodeNormalization;

use super::Column;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Word {
    Symbol,
    Value(Column),
    Total,
    /// A symbol that stands for all the others, and may well weigh as much as they do.
    Rest,
    Title,
    RowNumber,
    RowCount,
    /// Marks a column that is not the one wanted: "cumulative frequency", "fixed code".
    Derived,
    /// Marks the one that is, among several.
    Preferred,
    /// Labels a figure about the whole table: "average length".
    Summary,
    /// Stands where a value should be.
    Missing,
    /// Goes on with a sentence after a list.
    Connective,
}

/// In lower case. A word that ends in `*` may go on.
fn words(word: Word) -> &'static str {
    match word {
        Word::Symbol => {
            "symbol* símbolo* simbolo* symbole* char chars character* letter* word words item key \
             name digit* ziffer message* event outcome x s zeichen buchstabe* caractère* lettre* \
             letra* carácter* carattere lettera znak* teken tecken символ* буква* 字符 符号 文字 \
             記号 기호 문자"
        }
        Word::Value(Column::Weight) => {
            "weight* count counts freq* prob* occurrence* times percent* share p f w n p(* f(* % \
             häufigkeit* wahrscheinlichkeit* anzahl gewicht* fréquence* poids effectif* \
             frecuencia* peso* częstość* aantal frekvens частота* вероятность* вес количество \
             频率* 频数 概率* 权值* 权重* 次数 頻度 確率 빈도 확률"
        }
        Word::Value(Column::Code) => {
            "code codes codeword* codewort* encoding huffman* código* codice kod код* 编码 符号語"
        }
        Word::Value(Column::Length) => {
            "length* len bits l länge* longueur* longitud* lunghezza длина* 长度 码长"
        }
        Word::Total => {
            "total totals totale totaal totalt sum summe summa suma soma somme somma gesamt* \
             insgesamt razem celkem összesen toplam yhteensä all overall σ ∑ 計 计 итого всего \
             сумма σύνολο 合计 总计 總計 合計 합계 المجموع"
        }
        Word::RowNumber => "# no no. nr nr. № index i rank row",
        Word::RowCount => "n count size rows entries",
        Word::Derived => "cumulative cum cum. kumuliert* cumulé* acumulad* fixed* ascii unicode ×",
        Word::Preferred => "huffman* variable*",
        Word::Summary => {
            "average avg mean expected entropy efficiency redundancy ratio encoded decoded \
             original compress* uncompressed saved saving* unique distinct length"
        }
        Word::Missing => {
            "n/a not na n.a. nan null none nil missing unknown tbd todo error inf - -- – — ? ?? \
             ??? #n/a #div/0! #value! #ref! #name? #num! one two three four five six seven eight \
             nine ten zero half"
        }
        Word::Connective => {
            "respectively resp with which whose where having have has are occur* appear* then what \
             find build construct draw compute and mit avec con"
        }
        Word::Rest => "other others rest else unknown escape stop",
        Word::Title => {
            "table exercise problem question homework figure example task sheet übung aufgabe \
             tabelle exercice ejercicio tabla week lab quiz assignment chapter lecture"
        }
    }
}

pub(super) fn is(word: Word, cell: &str) -> bool {
    let cell: String =
        super::names::unquoted(cell.trim()).nfc().flat_map(char::to_lowercase).collect();
    let fits = |part: &str| {
        words(word).split_whitespace().any(|known| {
            known.strip_suffix('*').map_or(part == known, |stem| part.starts_with(stem))
        })
    };
    let mut parts = cell.split([' ', '_', ':', '=']).filter(|part| !part.is_empty());
    match word {
        // "Code length" heads the lengths, not the codes.
        Word::Value(Column::Code) if is(Word::Value(Column::Length), &cell) => false,
        Word::Symbol
            if is(Word::Value(Column::Weight), &cell) || is(Word::Value(Column::Code), &cell) =>
        {
            false
        }
        Word::Missing => fits(&cell),
        Word::Title => parts.next().is_some_and(fits),
        _ => fits(&cell) || parts.any(|part| part.chars().count() > 1 && fits(part)),
    }
}

/// One of several columns or rows.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub(super) index: usize,
    /// Whether another could have been meant.
    pub(super) is_guess: bool,
}

/// The label that best names the wanted values, if any does.
pub(super) fn best_label(labels: &[impl AsRef<str>], column: Column) -> Option<Choice> {
    let says = |word: Word, index: usize| is(word, labels[index].as_ref());
    let fitting: Vec<_> = (0..labels.len())
        .filter(|&index| says(Word::Value(column), index) && !says(Word::Derived, index))
        .collect();
    match fitting.iter().find(|&&index| says(Word::Preferred, index)) {
        Some(&index) => Some(Choice { index, is_guess: false }),
        None => Some(Choice { index: *fitting.first()?, is_guess: fitting.len() > 1 }),
    }
}

pub(super) fn is_heading(cell: &str) -> bool {
    let kinds = [
        Word::Symbol,
        Word::Value(Column::Weight),
        Word::Value(Column::Code),
        Word::Value(Column::Length),
    ];
    kinds.into_iter().any(|word| is(word, cell))
}
