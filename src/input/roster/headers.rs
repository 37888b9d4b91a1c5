//! What the columns of a class list are called.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::table::Row;
use crate::model::RosterOptions;

/// A header is no further down than this.
pub const SEARCHED_ROWS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnRole {
    FullName,
    Family,
    Given,
    Patronymic,
    Id,
    Email,
    Number,
    Year,
    Group,
    /// A national identity number: refused even when the user names it.
    Secret,
    /// Unused, but it shows that its row is a header.
    Other,
}

impl ColumnRole {
    pub fn is_name(self) -> bool {
        matches!(self, Self::FullName | Self::Family | Self::Given)
    }
}

/// Of two columns with one role, the header that comes earlier here is preferred.
const HEADERS: [(ColumnRole, &str); 11] = [
    (
        ColumnRole::FullName,
        "full name|name and surname|first and last name|last name first name|first name last name|\
         first name surname|surname first name|last first|name|names|display name|sortable name|\
         imię i nazwisko|nazwisko i imię|nazwisko i imiona|imiona i nazwisko|nazwisko imię|\
         imię nazwisko|ФИО|ФИ|фамилия имя отчество|фамилия имя и отчество|фамилия имя|\
         фамилия и имя|имя и фамилия|имя фамилия|фамилия ИО|фамилия и инициалы|полное имя|ПІБ|\
         прізвище та ім'я|氏名|名前|姓名|お名前|フルネーム|生徒名|学生名|児童名|受講者名|\
         student|students|pupil|pupils|learner|participant|uczeń|uczniowie|uczeń/uczennica|\
         uczennica|słuchacz|dane ucznia|ученик|ученики|учащийся|учащиеся|обучающийся|обучающиеся|\
         студент|студенты|слушатель|生徒|学生|受講者|受講生",
    ),
    (
        ColumnRole::Family,
        "last name|surname|family name|last|nazwisko|фамилия|прізвище|姓|名字|苗字|氏",
    ),
    (
        ColumnRole::Given,
        "first name|given name|given names|forename|forenames|first|imię|imiona|pierwsze imię|\
         имя|имя отчество|ім'я|名",
    ),
    (ColumnRole::Patronymic, "patronymic|отчество|по батькові"),
    (
        ColumnRole::Id,
        "ID number|student ID|student number|student no|matriculation number|admission number|\
         nr indeksu|numer indeksu|indeks|nr albumu|numer albumu|numer ID|nr ucznia|numer ucznia|\
         nr legitymacji|identyfikator|индивидуальный номер|номер зачётной книжки|№ зачётной книжки|\
         № зач. книжки|зачётная книжка|зачётка|номер зачётки|№ зачётки|номер студенческого билета|\
         № студенческого билета|студенческий билет|№ студ. билета|№ личного дела|личное дело|\
         идентификатор|学籍番号|学生番号|生徒番号|学生証番号|IDナンバー|ID|user ID|SIS user ID",
    ),
    (
        ColumnRole::Email,
        "email address|email|mail|adres e-mail|адрес электронной почты|электронная почта|эл. почта|\
         почта|メールアドレス|メール|Eメール",
    ),
    (
        ColumnRole::Number,
        "nr w dzienniku|numer w dzienniku|nr z dziennika|出席番号|№ в журнале|roll no|roll number|\
         lp|nr|numer|№|№ п/п|N п/п|п/п|номер|番号|番|連番|number|N|#",
    ),
    (ColumnRole::Year, "年|学年"),
    (
        ColumnRole::Group,
        "class|group|groups|section|form|klasa|oddział|grupa|grupy|класс|группа|группы|\
         учебная группа|№ группы|номер группы|組|クラス|学級|年組|グループ",
    ),
    (ColumnRole::Secret, "СНИЛС|ИНН|паспорт|SSN|social security number|マイナンバー|個人番号"),
    (
        ColumnRole::Other,
        "SIS login ID|username|date of birth|phone|address|gender|grade|data urodzenia|telefon|\
         adres|płeć|ocena|uwagi|дата рождения|телефон|адрес|пол|оценка|примечание|ふりがな|フリガナ|\
         よみがな|性別|生年月日|住所|電話番号|備考",
    ),
];

/// Words that leave a header's meaning as it is, as in "ФИО учащегося".
const PADDING: &str = "student's|student|pupil's|pupil|legal|ucznia|uczennicy|studenta|słuchacza|\
    учащегося|учащихся|ученика|учеников|обучающегося|обучающихся|студента|студентов|слушателя|\
    ребёнка|полностью|при наличии|生徒|学生|児童|受講者|漢字";

/// What further platforms call their column of IDs. These rank below every header above.
const MORE_IDS: &str = "SID|student ID number|OrgDefinedId|student code|unique user ID|UID|EMPLID|\
    campus ID|university ID|school ID|banner ID|SIS ID|matric no|matric number|Matrikelnummer|\
    registration number|reg no|candidate number|admission no|ID no|nr ID|nr w księdze|\
    numer w księdze|nr ewidencyjny|os_id|табельный номер|номер студенческого|номер личного дела|\
    шифр студента|код студента|学籍No|学生No|学修番号|学生コード|受講者番号|ユーザID|ユーザーID";
/// A remark with one of these makes the column somebody else's, or something else.
const OTHER_PEOPLE: &str = "parent|guardian|teacher|course|rodzic|opiekun|nauczyciel|родител|\
    учител|преподавател|保護者|教員|担任";
/// The rank from which a header is only loosely known.
const LOOSE: usize = 1_000;

static KNOWN: LazyLock<HashMap<String, (ColumnRole, usize)>> = LazyLock::new(|| {
    let ranked = HEADERS.iter().flat_map(|&(role, headers)| {
        headers.split('|').enumerate().map(move |(rank, header)| (fold(header), (role, rank)))
    });
    ranked.collect()
});

/// Letters, digits and `#` alone, in lower case, without accents.
pub fn fold(text: &str) -> String {
    let kept = text.nfkd().filter(|&c| (c.is_alphanumeric() || c == '#') && !is_combining_mark(c));
    kept.flat_map(char::to_lowercase).map(|c| if c == 'ł' { 'l' } else { c }).collect()
}

/// The role, and the header's rank among those of that role.
pub fn meaning(header: &str) -> Option<(ColumnRole, usize)> {
    static PADS: LazyLock<Vec<String>> = LazyLock::new(|| PADDING.split('|').map(fold).collect());
    if header.len() > 160 {
        return None;
    }
    let folded = fold(header);
    if folded.contains("pesel") && !folded.contains(|c: char| c.is_ascii_digit()) {
        let alone = ["pesel", "nrpesel", "numerpesel", "peselucznia"].contains(&folded.as_str());
        return alone.then_some((ColumnRole::Secret, 0));
    }
    let pads = PADS.iter().filter(|pad| folded.contains(*pad));
    let bare = || pads.fold(folded.clone(), |rest, pad| rest.replace(pad, ""));
    // "Student N" is somebody's stand-in name, not a padded "N".
    let padded = || KNOWN.get(&Some(bare()).filter(|it| it != "n")?);
    KNOWN.get(&folded).or_else(padded).copied()
}

/// Like `meaning`, but also through decoration: `# 氏名`, `1. Name`, `Name (in full)`, `氏名 / Name`.
pub fn loose_meaning(header: &str) -> Option<(ColumnRole, usize)> {
    static IDS: LazyLock<Vec<String>> = LazyLock::new(|| MORE_IDS.split('|').map(fold).collect());
    if let Some(plain) = meaning(header) {
        return Some(plain);
    }
    if header.len() > 160 {
        return None;
    }
    let bare = header.trim_start_matches(|c: char| !c.is_alphabetic() && !"№(（[【".contains(c));
    let pieces: Vec<&str> = bare.split(|c| "()（）[]［］【】/／※\n".contains(c)).collect();
    let of_piece = |piece: &&str| {
        let folded = fold(piece);
        meaning(piece)
            .or_else(|| Some((ColumnRole::Id, 100 + IDS.iter().position(|id| *id == folded)?)))
    };
    let (role, rank) = pieces.iter().find(|piece| !piece.trim().is_empty()).and_then(of_piece)?;
    let lower = bare.to_lowercase();
    let is_others = OTHER_PEOPLE.split('|').any(|word| lower.contains(word));
    let is_secret = pieces.iter().filter_map(of_piece).any(|(role, _)| role == ColumnRole::Secret);
    let decoration = if pieces.len() > 1 { 2 * LOOSE } else { LOOSE };
    (!is_others && !is_secret).then_some((role, decoration + rank))
}

/// Whether it is one of `words`, which `|` divides.
pub fn is_among(text: &str, words: &'static str) -> bool {
    thread_local! {
        static FOLDED: RefCell<HashMap<&'static str, HashSet<String>>> = RefCell::default();
    }
    FOLDED.with_borrow_mut(|all| {
        let folded = all.entry(words).or_insert_with(|| words.split('|').map(fold).collect());
        folded.contains(&fold(text))
    })
}

pub fn role(header: &str) -> Option<ColumnRole> {
    meaning(header).map(|(role, _)| role)
}

/// The header row and how many of its cells are known: the best row that heads a column of names.
pub fn find(rows: &[Row], options: &RosterOptions) -> Option<(usize, usize)> {
    let named = options.name_columns.iter().chain(&options.id_column);
    let named: Vec<String> =
        named.filter(|it| it.parse::<usize>().is_err()).map(|it| fold(it)).collect();
    let scored = rows.iter().take(SEARCHED_ROWS).enumerate().filter_map(|(index, row)| {
        let is_named = |cell: &&str| !named.is_empty() && named.contains(&fold(cell));
        let chosen = row.filled().filter(is_named).count();
        let mut roles: Vec<ColumnRole> =
            row.filled().filter_map(|it| Some(loose_meaning(it)?.0)).collect();
        // Alone and down the list, "Student (new)" is no header.
        if roles.len() == 1 && index > 0 {
            roles = row.filled().filter_map(role).collect();
        }
        // "Student" in row after row is a status, not a header.
        let stands_out = roles.len() > 1 || !repeats_nearby(rows, index);
        let heads_names = chosen > 0 || (roles.iter().any(|it| it.is_name()) && stands_out);
        heads_names.then_some((index, roles.len() + 2 * chosen))
    });
    scored.rev().max_by_key(|&(_, known)| known)
}

fn repeats_nearby(rows: &[Row], index: usize) -> bool {
    let same = |(one, other): (&String, &String)| one == other && role(one).is_some();
    let mut near = [index.wrapping_sub(1), index + 1].into_iter().filter_map(|it| rows.get(it));
    near.any(|near| near.cells.len() > 1 && rows[index].cells.iter().zip(&near.cells).any(same))
}
