#pragma once

#include "core/content/vcard/rule.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace ems::ui {

class DateTimeField;

/// Edits an RRULE of vCalendar 1.0. Parts of the rule that have no control are kept until the frequency
/// changes.
class RepeatField : public QWidget {
    Q_OBJECT

public:
    RepeatField();

    /// `text` is empty for an entry that does not repeat.
    void setRule(std::string_view text, const card::CalendarTime& start);
    std::string rule() const;

Q_SIGNALS:
    void edited();

private:
    void layOut();
    void updateControls();
    /// Runs `change` on the rule for what the user did, and shows the result.
    void change(const std::function<void(card::RecurrenceRule&)>& change);
    void chooseFrequency(int index);
    void chooseEnding(card::RecurrenceRule& rule) const;
    void chooseWeekdays(card::RecurrenceRule& rule) const;

    std::optional<card::RecurrenceRule> m_rule;
    std::string m_unparsedRule;  ///< A rule that readRule() does not understand.
    card::CalendarTime m_start;
    bool m_updating = false;

    QComboBox* m_frequency;
    QSpinBox* m_interval;
    QWidget* m_week;
    std::array<QCheckBox*, 7> m_weekdays{};
    QLabel* m_detail;
    QComboBox* m_ending;
    QSpinBox* m_count;
    DateTimeField* m_until;
};

}  // namespace ems::ui
