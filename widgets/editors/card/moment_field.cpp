#include "widgets/editors/card/moment_field.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDateTimeEdit>
#include <QScopedValueRollback>

namespace ems::ui {

namespace {

std::chrono::local_seconds clockReading(QDate date, QTime time) {
    return std::chrono::local_seconds(
        std::chrono::seconds(QDateTime(date, time, Qt::UTC).toSecsSinceEpoch()));
}

}  // namespace

MomentField::MomentField(const QString& name, Parts parts, Presence presence)
    : m_present(new QCheckBox), m_date(new QDateEdit), m_time(new QTimeEdit) {
    m_present->setAccessibleName(tr("%1: given").arg(name));
    m_date->setAccessibleName(tr("%1: date").arg(name));
    m_time->setAccessibleName(tr("%1: time").arg(name));
    m_present->setChecked(true);
    // UTC has no hour that a change of the clocks skips.
    m_date->setTimeSpec(Qt::UTC);
    m_time->setTimeSpec(Qt::UTC);
    m_date->setMinimumDate(QDate(100, 1, 1));
    m_date->setDisplayFormat(tr("yyyy-MM-dd"));
    m_date->setCalendarPopup(true);
    m_time->setDisplayFormat(tr("HH:mm"));

    auto* line = new QHBoxLayout(this);
    line->setContentsMargins({});
    line->addWidget(m_present);
    line->addWidget(m_date);
    line->addWidget(m_time);
    line->addStretch();
    if (presence == Presence::Required)
        m_present->hide();
    if (parts == Parts::Date)
        m_time->hide();
    setFocusProxy(presence == Presence::Optional ? static_cast<QWidget*>(m_present) : m_date);

    const auto changed = [this] {
        enableEditors();
        if (!m_showing)
            Q_EMIT edited();
    };
    connect(m_present, &QCheckBox::toggled, this, changed);
    connect(m_date, &QDateEdit::dateChanged, this, changed);
    connect(m_time, &QTimeEdit::timeChanged, this, changed);
}

void MomentField::setMoment(const std::optional<card::Moment>& moment, const card::Moment& suggestion) {
    const QScopedValueRollback showing(m_showing, true);
    const card::Moment shown = moment.value_or(suggestion);
    const QDateTime time = QDateTime::fromSecsSinceEpoch(shown.clock.time_since_epoch().count(), Qt::UTC);
    m_kind = shown.kind;
    m_present->setChecked(moment || m_present->isHidden());
    if (m_date->date() != time.date())
        m_date->setDate(time.date());
    if (m_time->time() != time.time())
        m_time->setTime(time.time());
}

std::optional<card::Moment> MomentField::moment() const {
    if (!m_present->isChecked())
        return std::nullopt;
    const bool gainedTime = m_kind == card::Moment::Kind::Date && m_time->time() != QTime(0, 0);
    return card::Moment{clockReading(m_date->date(), m_time->time()),
                        gainedTime ? card::Moment::Kind::Local : m_kind};
}

void MomentField::setTimeVisible(bool visible) {
    m_time->setVisible(visible);
}

void MomentField::enableEditors() {
    m_date->setEnabled(m_present->isChecked());
    m_time->setEnabled(m_present->isChecked());
}

card::Moment nextHour() {
    const QDateTime now = QDateTime::currentDateTime();
    return {clockReading(now.date(), QTime(now.time().hour(), 0)) + std::chrono::hours(1)};
}

}  // namespace ems::ui
