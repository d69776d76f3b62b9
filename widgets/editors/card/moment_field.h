#pragma once

#include "core/content/vcard/moment.h"

#include <QWidget>

class QCheckBox;
class QDateEdit;
class QTimeEdit;

namespace ems::ui {

/// Edits what a clock reads, whatever its zone.
class MomentField : public QWidget {
    Q_OBJECT

public:
    enum class Parts : std::uint8_t { Date, DateAndTime };
    enum class Presence : std::uint8_t { Required, Optional };

    /// `name` makes the accessible names of its controls.
    MomentField(const QString& name, Parts parts, Presence presence);

    /// Without a moment it offers `suggestion`, whose kind a new moment gets.
    void setMoment(const std::optional<card::Moment>& moment, const card::Moment& suggestion);
    std::optional<card::Moment> moment() const;
    void setTimeVisible(bool visible);

Q_SIGNALS:
    void edited();

private:
    void enableEditors();

    QCheckBox* m_present;
    QDateEdit* m_date;
    QTimeEdit* m_time;
    card::Moment::Kind m_kind = card::Moment::Kind::Local;
    bool m_showing = false;
};

/// The start of the next hour on the user's clock.
card::Moment nextHour();

}  // namespace ems::ui
