#pragma once

#include "core/content/vcard/rule.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace ems::ui {

class MomentField;

/// Edits an RRULE of vCalendar 1.0. What it has no control for stays until the frequency is changed.
class RepeatField : public QWidget {
    Q_OBJECT

public:
    RepeatField();

    /// `text` is empty for an entry that does not repeat.
    void setRule(std::string_view text, const card::Moment& start);
    std::string rule() const;

Q_SIGNALS:
    void edited();

private:
    void layOut();
    void present();
    /// Runs `change` on the rule for what the user did, and shows the result.
    void change(const std::function<void(card::Rule&)>& change);
    void chooseFrequency(int index);
    void chooseEnding(card::Rule& rule) const;
    void chooseWeekdays(card::Rule& rule) const;

    std::optional<card::Rule> m_rule;
    std::string m_unread;  ///< A rule that readRule() does not understand.
    card::Moment m_start;
    bool m_presenting = false;

    QComboBox* m_frequency;
    QSpinBox* m_interval;
    QWidget* m_week;
    std::array<QCheckBox*, 7> m_weekdays{};
    QLabel* m_detail;
    QComboBox* m_ending;
    QSpinBox* m_count;
    MomentField* m_until;
};

}  // namespace ems::ui
