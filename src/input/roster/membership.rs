//! Who is on the list without being a student of the class.

use super::headers::{fold, is_among};
use super::table::Row;

const STATUS_HEADERS: &str = "role|roles|course role|user role|type|user type|member type|state|\
    enrollment|enrolment|enrollment state|enrollment type|rola|role w kursie|funkcja|stan|роль|роли|\
    должность|состояние|движение|ロール|役割|権限|区分|種別|身分|状態|在籍|在籍状況|在籍区分|学籍状態|\
    履修状況|履修状態|異動|異動区分|ステータス";
/// Free text, in which only a cell that says nothing else counts.
const REMARK_HEADERS: &str =
    "note|notes|remark|remarks|comment|comments|uwagi|примечание|примечания|備考";
/// Columns in which a tick or a date marks a leaver, besides those headed by a word of `LEFT`.
const LEAVING_HEADERS: &str = "drop date|date dropped|withdrawal date|leaving date|data skreślenia|\
    data rezygnacji|дата выбытия|дата отчисления|転出日|退学日";
const STAYING_HEADERS: &str = "active|enrolled|aktywny|обучается|активен";

const LEFT: &str = "dropped|drop|dropped out|withdrawn|withdrew|withdrawal|left|transferred out|\
    unenrolled|not enrolled|not current|inactive|suspended|expelled|struck off|removed|deleted|\
    cancelled|canceled|waitlisted|waitlist|waiting|on leave|skreślony|skreślona|skreślenie|\
    wykreślony|wykreślona|rezygnacja|zrezygnował|zrezygnowała|wypisany|wypisana|nieaktywny|\
    nieaktywna|zawieszony|zawieszona|urlop dziekański|отчислен|отчислена|выбыл|выбыла|исключён|\
    исключена|заблокирован|заблокировано|приостановлено|неактивен|академический отпуск|академ|\
    в академическом отпуске|退学|除籍|休学|転出|転学|転校|取消|履修取消|履修中止|履修放棄|辞退|停止";
const STAFF: &str = "teacher|non-editing teacher|editingteacher|co-teacher|instructor|lecturer|\
    professor|tutor|TA|teaching assistant|assistant|grader|staff|faculty|organizer|organiser|\
    co-organizer|co-organiser|owner|host|manager|admin|administrator|designer|observer|parent|\
    TeacherEnrollment|TaEnrollment|nauczyciel|nauczycielka|nauczyciel bez praw edycji|prowadzący|\
    prowadząca|wykładowca|wychowawca|wychowawczyni|asystent|koordynator|organizator|współorganizator|\
    właściciel|menedżer|rodzic|учитель|преподаватель|ассистент|куратор|классный руководитель|\
    организатор|соорганизатор|владелец|управляющий|администратор|родитель|教員|担当教員|教師|講師|教授|\
    担任|副担任|授業補助者|編集権限のない教師|開催者|共同開催者|主催者|所有者|管理者|保護者";
const STAFF_HEADINGS: &str =
    "teachers|instructors|staff|nauczyciele|учителя|преподаватели|教員|教師";
const LEFT_HEADINGS: &str =
    "dropped|withdrawn|leavers|skreśleni|выбывшие|отчисленные|転出者|退学者";
const YES: &str = "1|x|y|yes|true|t|tak|prawda|да|истина|+|○|〇|✓|はい";
const NO: &str = "0|n|no|false|nie|fałsz|нет|ложь|×|いいえ";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outsider {
    /// Dropped, withdrawn or struck off.
    Left,
    Staff,
}

#[derive(Clone, Copy)]
enum MembershipSign {
    Status,
    Remark,
    LeavingFlag,
    StayingFlag,
}

/// The columns that tell who belongs to the class.
pub struct Membership(Vec<(usize, MembershipSign)>);

impl Membership {
    pub fn under(header: &Row) -> Self {
        let cells = header.cells.iter().enumerate();
        Self(cells.filter_map(|(column, cell)| Some((column, evidence(cell)?))).collect())
    }

    /// With no header, any column may.
    pub fn among(columns: impl Iterator<Item = usize>) -> Self {
        Self(columns.map(|column| (column, MembershipSign::Remark)).collect())
    }

    pub fn outsider(&self, row: &Row, columns: &std::ops::Range<usize>) -> Option<Outsider> {
        let mut telling = self.0.iter().filter(|(column, _)| columns.contains(column));
        telling.find_map(|&(column, evidence)| {
            let cell = Some(row.cell(column)).filter(|cell| !cell.is_empty())?;
            let is_one_of = |words: &str| words.split('|').any(|it| it == cell.to_lowercase());
            let is_date = cell.matches(char::is_numeric).count() >= 5;
            match evidence {
                MembershipSign::Status => by_status(cell),
                MembershipSign::Remark => by_phrase(cell),
                MembershipSign::LeavingFlag => {
                    (is_one_of(YES) || is_date).then_some(Outsider::Left)
                }
                MembershipSign::StayingFlag => is_one_of(NO).then_some(Outsider::Left),
            }
        })
    }
}

fn evidence(header: &str) -> Option<MembershipSign> {
    let header = header.trim_start_matches('#');
    let folded = fold(header);
    if is_among(header, STATUS_HEADERS) || folded.contains("status") || folded.contains("статус")
    {
        Some(MembershipSign::Status)
    } else if is_among(header, REMARK_HEADERS) {
        Some(MembershipSign::Remark)
    } else if is_among(header, LEAVING_HEADERS) || is_among(header, LEFT) {
        Some(MembershipSign::LeavingFlag)
    } else {
        is_among(header, STAYING_HEADERS).then_some(MembershipSign::StayingFlag)
    }
}

/// "Dropped (late)" has left. "Teacher, Student" is a student.
fn by_status(cell: &str) -> Option<Outsider> {
    let first_word = cell.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    // "Left early" is about one lesson, and "Waiting for marks" about one test.
    let is_plain = !is_among(first_word, "left|waiting|drop");
    if is_plain && by_phrase(first_word) == Some(Outsider::Left) {
        return Some(Outsider::Left);
    }
    let roles: Option<Vec<Outsider>> = cell.split([',', ';', '、']).map(by_phrase).collect();
    roles?.first().copied()
}

/// The whole text, apart from a date.
fn by_phrase(text: &str) -> Option<Outsider> {
    let phrase = text.replace(char::is_numeric, "");
    if is_among(&phrase, LEFT) {
        return Some(Outsider::Left);
    }
    is_among(&phrase, STAFF).then_some(Outsider::Staff)
}

/// "Ким Ян (выбыл)".
pub fn after_name(name: &str) -> Option<Outsider> {
    let (_, remark) = name.strip_suffix([')', '）'])?.rsplit_once(['(', '（'])?;
    // Two letters may be anybody's initials.
    by_phrase(remark).filter(|_| remark.len() > 2)
}

/// Who stands under a heading such as "Teachers".
pub fn under_heading(heading: &str) -> Option<Outsider> {
    if is_among(heading, STAFF_HEADINGS) {
        return Some(Outsider::Staff);
    }
    is_among(heading, LEFT_HEADINGS).then_some(Outsider::Left)
}
