#include "widgets/editors/card/date_time_field.h"

#include "widgets/common/dialog_helpers.h"

#include <QCheckBox>
#include <QDateTimeEdit>
#include <QScopedValueRollback>

namespace ems::ui {

namespace {

std::chrono::local_seconds toLocalSeconds(QDate date, QTime time) {
    return std::chrono::local_seconds(
        std::chrono::seconds(QDateTime(date, time, Qt::UTC).toSecsSinceEpoch()));
}

}  // namespace

DateTimeField::DateTimeField(const QString& name, Parts parts, Requirement requirement)
    : m_enabledCheckBox(new QCheckBox), m_date(new QDateEdit), m_time(new QTimeEdit) {
    m_enabledCheckBox->setAccessibleName(tr("%1: given").arg(name));
    m_date->setAccessibleName(tr("%1: date").arg(name));
    m_time->setAccessibleName(tr("%1: time").arg(name));
    m_enabledCheckBox->setChecked(true);
    // UTC is used because daylight saving time never skips an hour in it.
    m_date->setTimeSpec(Qt::UTC);
    m_time->setTimeSpec(Qt::UTC);
    m_date->setMinimumDate(QDate(100, 1, 1));
    m_date->setDisplayFormat(tr("yyyy-MM-dd"));
    m_date->setCalendarPopup(true);
    m_time->setDisplayFormat(tr("HH:mm"));

    addRowTo(this, {m_enabledCheckBox, m_date, m_time})->addStretch();
    if (requirement == Requirement::Required)
        m_enabledCheckBox->hide();
    if (parts == Parts::Date)
        m_time->hide();
    setFocusProxy(requirement == Requirement::Optional ? static_cast<QWidget*>(m_enabledCheckBox) : m_date);

    const auto changed = [this] {
        m_date->setEnabled(m_enabledCheckBox->isChecked());
        m_time->setEnabled(m_enabledCheckBox->isChecked());
        if (!m_updating)
            Q_EMIT edited();
    };
    connect(m_enabledCheckBox, &QCheckBox::toggled, this, changed);
    connect(m_date, &QDateEdit::dateChanged, this, changed);
    connect(m_time, &QTimeEdit::timeChanged, this, changed);
}

void DateTimeField::setDateTime(const std::optional<card::CalendarTime>& moment,
                                const card::CalendarTime& suggestion) {
    const QScopedValueRollback showing(m_updating, true);
    const card::CalendarTime shown = moment.value_or(suggestion);
    const QDateTime time = QDateTime::fromSecsSinceEpoch(shown.wallClock.time_since_epoch().count(), Qt::UTC);
    m_kind = shown.kind;
    m_enabledCheckBox->setChecked(moment || m_enabledCheckBox->isHidden());
    if (m_date->date() != time.date())
        m_date->setDate(time.date());
    if (m_time->time() != time.time())
        m_time->setTime(time.time());
}

std::optional<card::CalendarTime> DateTimeField::dateTime() const {
    if (!m_enabledCheckBox->isChecked())
        return std::nullopt;
    const bool gainedTime = m_kind == card::CalendarTime::Kind::Date && m_time->time() != QTime(0, 0);
    return card::CalendarTime{toLocalSeconds(m_date->date(), m_time->time()),
                              gainedTime ? card::CalendarTime::Kind::Local : m_kind};
}

void DateTimeField::setTimeVisible(bool visible) {
    m_time->setVisible(visible);
}

card::CalendarTime nextHour() {
    const QDateTime now = QDateTime::currentDateTime();
    return {toLocalSeconds(now.date(), QTime(now.time().hour(), 0)) + std::chrono::hours(1)};
}

}  // namespace ems::ui
