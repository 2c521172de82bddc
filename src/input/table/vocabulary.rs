//! Words that tell what a column or a row is. A table needs none of them: they only settle doubt.

use unicode_normalization::UnicodeNormalization;

use super::ValueKind;
use crate::support::syntax::unquoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Symbol,
    Value(ValueKind),
    Total,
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
    /// Continues a sentence after a list.
    Connective,
}

/// In lower case. A word that ends in `*` may have any ending.
fn words(keyword: Keyword) -> &'static str {
    match keyword {
        Keyword::Symbol => {
            "symbol* símbolo* simbolo* symbole* char chars character* letter* word words item key \
             name digit* ziffer message* event outcome x s zeichen buchstabe* caractère* lettre* \
             letra* carácter* carattere lettera znak* teken tecken символ* буква* 字符 符号 文字 \
             記号 기호 문자"
        }
        Keyword::Value(ValueKind::Weight) => {
            "weight* count counts freq* prob* occurrence* times percent* share p f w n p(* f(* % \
             häufigkeit* wahrscheinlichkeit* anzahl gewicht* fréquence* poids effectif* \
             frecuencia* peso* częstość* aantal frekvens частота* вероятность* вес количество \
             频率* 频数 概率* 权值* 权重* 次数 頻度 確率 빈도 확률"
        }
        Keyword::Value(ValueKind::CodeWord) => {
            "code codes codeword* codewort* encoding huffman* código* codice kod код* 编码 符号語"
        }
        Keyword::Value(ValueKind::Length) => {
            "length* len bits l länge* longueur* longitud* lunghezza длина* 长度 码长"
        }
        Keyword::Total => {
            "total totals totale totaal totalt sum summe summa suma soma somme somma gesamt* \
             insgesamt razem celkem összesen toplam yhteensä kaikki all overall σ ∑ 計 计 итого \
             всего сумма σύνολο 合计 总计 總計 合計 합계 المجموع"
        }
        Keyword::RowNumber => "# no no. nr nr. № index id i rank row",
        Keyword::RowCount => "n count size rows entries",
        Keyword::Derived => {
            "cumulative cum cum. kumuliert* cumulé* acumulad* fixed* ascii unicode ×"
        }
        Keyword::Preferred => "huffman* variable*",
        Keyword::Summary => {
            "average avg mean expected entropy efficiency redundancy ratio encoded decoded \
             original compress* uncompressed saved saving* unique distinct length"
        }
        Keyword::Missing => {
            "n/a not na n.a. nan null none nil missing unknown tbd todo error inf - -- – — ? ?? \
             ??? #n/a #div/0! #value! #ref! #name? #num! one two three four five six seven eight \
             nine ten zero half"
        }
        Keyword::Connective => {
            "respectively resp with which whose where having have has are occur* appear* then what \
             find build construct draw compute and mit avec con"
        }
        Keyword::Title => {
            "table exercise problem question homework figure example task sheet übung aufgabe \
             tabelle exercice ejercicio tabla week lab quiz assignment chapter lecture"
        }
    }
}

pub(super) fn is(keyword: Keyword, cell: &str) -> bool {
    let cell: String = unquoted(cell.trim()).nfc().flat_map(char::to_lowercase).collect();
    let fits = |part: &str| {
        words(keyword).split_whitespace().any(|known| {
            known.strip_suffix('*').map_or(part == known, |stem| part.starts_with(stem))
        })
    };
    let mut parts = cell.split([' ', '_', ':', '=']).filter(|part| !part.is_empty());
    match keyword {
        // "Code length" heads the lengths, not the codes.
        Keyword::Value(ValueKind::CodeWord) if is(Keyword::Value(ValueKind::Length), &cell) => {
            false
        }
        Keyword::Symbol
            if is(Keyword::Value(ValueKind::Weight), &cell)
                || is(Keyword::Value(ValueKind::CodeWord), &cell) =>
        {
            false
        }
        Keyword::Missing => fits(&cell),
        Keyword::Title => parts.next().is_some_and(fits),
        _ => fits(&cell) || parts.any(|part| part.chars().count() > 1 && fits(part)),
    }
}

/// Which of the labels name the wanted values. "Huffman code" beats any other code.
pub(super) fn labels_of_values(labels: &[impl AsRef<str>], kind: ValueKind) -> Vec<usize> {
    let says = |keyword: Keyword, index: usize| is(keyword, labels[index].as_ref());
    let fits = |&index: &usize| says(Keyword::Value(kind), index) && !says(Keyword::Derived, index);
    let fitting = (0..labels.len()).filter(fits);
    match fitting.clone().find(|&index| says(Keyword::Preferred, index)) {
        Some(index) => vec![index],
        None => fitting.collect(),
    }
}

/// Whether a cell holds what people and spreadsheets write when they have no value.
pub(super) fn is_missing(cell: &str) -> bool {
    cell.trim().chars().count() > 1 && is(Keyword::Missing, cell)
}

pub(super) fn is_heading(cell: &str) -> bool {
    let kinds = [
        Keyword::Symbol,
        Keyword::Value(ValueKind::Weight),
        Keyword::Value(ValueKind::CodeWord),
        Keyword::Value(ValueKind::Length),
    ];
    kinds.into_iter().any(|keyword| is(keyword, cell))
}
