#pragma once

#include "core/content/vcard/calendar_time.h"

#include <QWidget>

class QCheckBox;
class QDateEdit;
class QTimeEdit;

namespace ems::ui {

/// Edits a date and a time of day, regardless of the time zone.
class DateTimeField : public QWidget {
    Q_OBJECT

public:
    enum class Parts : std::uint8_t { Date, DateAndTime };
    enum class Requirement : std::uint8_t { Required, Optional };

    /// `name` makes the accessible names of its controls.
    DateTimeField(const QString& name, Parts parts, Requirement requirement);

    /// Shows `suggestion` if `moment` is empty; a value that the user then enters has the suggestion's kind.
    void setDateTime(const std::optional<card::CalendarTime>& moment, const card::CalendarTime& suggestion);
    std::optional<card::CalendarTime> dateTime() const;
    void setTimeVisible(bool visible);

Q_SIGNALS:
    void edited();

private:
    QCheckBox* m_enabledCheckBox;
    QDateEdit* m_date;
    QTimeEdit* m_time;
    card::CalendarTime::Kind m_kind = card::CalendarTime::Kind::Local;
    bool m_updating = false;
};

/// The start of the next hour on the user's clock.
card::CalendarTime nextHour();

}  // namespace ems::ui
