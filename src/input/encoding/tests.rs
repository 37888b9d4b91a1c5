use super::*;
use crate::model::Choice;

const POLISH: &str = "Paweł Nowak|Anna Kępa|Jan Bąk|Łukasz Wilk|Ewa Śliwa|Igor Żak|Ola Woźniak|\
    Piotr Kamiński|Józef Król|Maja Kość|Adam Jeż|Róża Gołąb|MICHAŁ WÓJCIK|Nowak Ł.|Zofia Żółć|\
    Lena Wiśniewska|Jędrzej Mróz|Iga Zając|Ignacy Ćwik|Staś Gaś";
const RUSSIAN: &str = "Ким Ян|Иванов Иван|Ёжикова Юлия|ПЕТРОВ ПЁТР|Ли Эля|Цой В.|Щербак Яна|\
    сидорова анна|Їжак Євген|Ґудзь Ілля|Фёдоров Фёдор|Лев|ЖУКОВА ЮЛИЯ|Хабибуллин Айрат";
const JAPANESE: &str = "佐藤 健|林 翼|森　愛|髙田 優|宮﨑 葵|渡邊 蓮|すずき はな|スミス ジョン|齋藤 凛|\
    田中一郎|原 恵|東 誠|ｽｽﾞｷ ｲﾁﾛｳ|佐々木 翔";
const WESTERN: &str = "José Muñoz|Zoë Hart|João Simões|Jürgen Weiß|Seán O’Brien";

fn code(result: Result<Decoded>) -> &'static str {
    result.err().unwrap().faults()[0].code
}

#[test]
fn one_name_shows_its_code_page_whatever_the_sheets_language() {
    let lists = [
        (POLISH, WINDOWS_1250),
        (RUSSIAN, WINDOWS_1251),
        (JAPANESE, SHIFT_JIS),
        (WESTERN, WINDOWS_1252),
    ];
    let mut misread = Vec::new();
    for (names, encoding) in lists {
        for name in names.split('|').chain([names.replace('|', "\r\n").as_str()]) {
            for likely in Lang::ALL.iter().copied().map(Some).chain([None]) {
                let read = decode(&encoding.encode(name).0, None, likely).map(|it| it.text);
                if read.as_deref().ok() != Some(name) {
                    misread.push(format!("{name} {likely:?} {:?}", read.ok()));
                }
            }
        }
    }
    assert!(misread.is_empty(), "{misread:#?}");
}

#[test]
fn rarer_code_pages_are_known_from_a_whole_list() {
    let russian = "Иванов Иван\nСмирнова Ольга\nЯковлев Пётр\nКузнецова Мария\n";
    let polish = POLISH.replace('|', "\n");
    let japanese = "佐藤 健\nすずき はな\n田中 一郎\n";
    let lists = [
        (russian, KOI8_R),
        (russian, IBM866),
        (russian, X_MAC_CYRILLIC),
        (&polish, ISO_8859_2),
        (japanese, EUC_JP),
        (japanese, ISO_2022_JP),
    ];
    for (text, encoding) in lists {
        assert_eq!(decode(&encoding.encode(text).0, None, None).unwrap().text, text);
    }
}

#[test]
fn korean_is_not_taken_for_japanese() {
    let bytes = encoding_rs::EUC_KR.encode("김민준\n이서연\n박지호\n최수아\n").0;
    assert_eq!(code(decode(&bytes, None, Some(Lang::Ja))), "encoding-unknown");
}

#[test]
fn a_close_call_goes_to_the_language_or_the_user() {
    let bytes = b"Ir\xe8ne";
    assert_eq!(decode(bytes, None, Some(Lang::En)).unwrap().text, "Irène");
    assert_eq!(decode(bytes, None, Some(Lang::Pl)).unwrap().text, "Irčne");
    assert_eq!(code(decode(bytes, None, Some(Lang::Ja))), "encoding-ambiguous");
    assert_eq!(decode(bytes, Some("Windows 1252"), Some(Lang::Pl)).unwrap().text, "Irène");
}

#[test]
fn utf16_is_read_in_either_order_with_or_without_a_mark() {
    for text in ["Name\tID\r\nЯна\t7\r\n", "山田　一郎\n林 一\n"] {
        for mark in ["", "\u{feff}"] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let marked = format!("{mark}{text}");
                let bytes: Vec<u8> = marked.encode_utf16().flat_map(order).collect();
                assert_eq!(decode(&bytes, None, None).unwrap().text, text);
            }
        }
    }
}

#[test]
fn what_the_file_marks_beats_a_stale_option() {
    let decoded = decode("Яна Ким".as_bytes(), Some("cp1251"), None).unwrap();
    assert_eq!((decoded.text.as_str(), decoded.encoding), ("Яна Ким", "UTF-8"));
}

#[test]
fn encodings_go_by_their_everyday_names() {
    for label in ["cp932", "CP932", "Shift-JIS", "shift jis", "932", "sjis", "windows-31j"] {
        assert_eq!(by_label(label).unwrap(), SHIFT_JIS, "{label}");
    }
    assert_eq!(by_label("win1251").unwrap(), WINDOWS_1251);
    assert_eq!(code(decode(b"", Some("klingon"), None)), "encoding-name");
}

#[test]
fn a_stray_byte_in_utf8_is_refused_with_its_line() {
    let bytes = ["Łucja\nPaweł\nMicha".as_bytes(), b"\xb3\n"].concat();
    let message = decode(&bytes, None, None).err().unwrap().to_string();
    assert!(message.contains("line 3 is not UTF-8"), "{message}");
}

#[test]
fn a_sheet_file_with_one_odd_character_is_read() {
    for (text, encoding) in [
        ("polynomial: x³-2x²+1", WINDOWS_1252),
        ("polynomial: 2х^2-1", WINDOWS_1251),
        ("title: № 2", WINDOWS_1251),
        ("polynomial: ｘ＾２－２", SHIFT_JIS),
        ("polynomial: x^2 – 2", WINDOWS_1250),
    ] {
        assert_eq!(decode(&encoding.encode(text).0, None, None).unwrap().text, text);
    }
}

#[test]
fn another_languages_code_page_is_never_garbled_in_silence() {
    for (text, encoding) in [
        ("Işıl Çağlar\nBarış Aydın\nGökçe Şimşek\n", encoding_rs::WINDOWS_1254),
        ("Νίκος Παππάς\nΕλένη Γεωργίου\nΜαρία Δημητρίου\n", encoding_rs::WINDOWS_1253),
        ("Jānis Bērziņš\nLīga Kalniņa\nMārtiņš Ozoliņš\n", encoding_rs::WINDOWS_1257),
        ("דוד לוי\nשרה מזרחי\nיוסף אברהם\nרחל פרידמן\n", encoding_rs::WINDOWS_1255),
    ] {
        let bytes = encoding.encode(text).0;
        let is_silent = decode(&bytes, None, Some(Lang::En)).is_ok_and(|it| !it.is_doubtful);
        assert!(!is_silent, "{text}");
        assert_eq!(decode(&bytes, Some(encoding.name()), None).unwrap().text, text);
    }
}

#[test]
fn a_stray_zero_does_not_make_text_utf16() {
    assert_eq!(code(decode(b"Name\nIda Sowa\0,7\nJan Lis,8\n", None, None)), "not-text");
}
