#include "widgets/editors/card/repeat_field.h"

#include "core/base/text/strings.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/card/date_time_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QScopedValueRollback>
#include <QSpinBox>

namespace ems::ui {

namespace {

using Frequency = card::RecurrenceRule::Frequency;

/// The rows of the two lists.
enum RepeatRow : std::uint8_t { NeverRow, DailyRow, WeeklyRow, MonthlyRow, YearlyRow, UnparsedRow };
enum EndingRow : std::uint8_t { ForEverRow, CountRow, UntilRow };

constexpr std::array kFrequencyOfRow{Frequency::Daily, Frequency::Weekly, Frequency::MonthlyByDay,
                                     Frequency::YearlyByMonth};
constexpr std::array kRowOfFrequency{DailyRow, WeeklyRow, MonthlyRow, MonthlyRow, YearlyRow, YearlyRow};

int weekdayOf(const card::CalendarTime& moment) {
    return static_cast<int>(std::chrono::weekday(moment.day()).iso_encoding()) - 1;
}

}  // namespace

RepeatField::RepeatField()
    : m_frequency(new QComboBox), m_interval(new QSpinBox), m_week(new QWidget), m_detail(plainLabel()),
      m_ending(new QComboBox), m_count(new QSpinBox),
      m_until(new DateTimeField(tr("Last day"), DateTimeField::Parts::Date,
                                DateTimeField::Requirement::Required)) {
    m_frequency->setAccessibleName(tr("Frequency"));
    m_frequency->addItems({tr("Never"), tr("Daily"), tr("Weekly"), tr("Monthly"), tr("Yearly")});
    m_frequency->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_interval->setAccessibleName(tr("Interval"));
    m_interval->setRange(1, 9999);
    m_interval->setPrefix(tr("every "));
    m_ending->setAccessibleName(tr("End of the repeats"));
    m_ending->addItems({tr("For ever"), tr("Ends after"), tr("Ends on")});
    m_count->setAccessibleName(tr("Number of times"));
    m_count->setRange(1, 99999);
    layOut();
    setFocusProxy(m_frequency);

    connect(m_frequency, &QComboBox::currentIndexChanged, this, &RepeatField::chooseFrequency);
    connect(m_interval, &QSpinBox::valueChanged, this, [this](int interval) {
        change([interval](card::RecurrenceRule& rule) { rule.interval = interval; });
    });
    const auto ending = [this] { change(std::bind_front(&RepeatField::chooseEnding, this)); };
    connect(m_ending, &QComboBox::currentIndexChanged, this, ending);
    connect(m_count, &QSpinBox::valueChanged, this, ending);
    connect(m_until, &DateTimeField::edited, this, ending);
    for (const QCheckBox* day : m_weekdays)
        connect(day, &QCheckBox::toggled, this,
                [this] { change(std::bind_front(&RepeatField::chooseWeekdays, this)); });
}

void RepeatField::layOut() {
    QBoxLayout* days = addRowTo(m_week);
    for (int day = 0; day < std::ssize(m_weekdays); ++day) {
        m_weekdays[day] = new QCheckBox(locale().dayName(day + 1, QLocale::ShortFormat));
        m_weekdays[day]->setAccessibleName(locale().dayName(day + 1));
        days->addWidget(m_weekdays[day]);
    }
    days->addStretch();

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    auto* line = new QHBoxLayout;
    rows->addLayout(line);
    for (QWidget* each : std::initializer_list<QWidget*>{m_frequency, m_interval, m_ending, m_count, m_until})
        line->addWidget(each);
    line->addStretch();
    rows->addWidget(m_week);
    rows->addWidget(m_detail);
}

void RepeatField::setRule(std::string_view text, const card::CalendarTime& start) {
    m_rule = card::readRule(text);
    m_unparsedRule = m_rule ? std::string_view() : text;
    m_start = start;
    updateControls();
}

std::string RepeatField::rule() const {
    return m_rule ? toText(*m_rule) : m_unparsedRule;
}

void RepeatField::updateControls() {
    const QScopedValueRollback updating(m_updating, true);
    m_frequency->removeItem(UnparsedRow);
    if (!m_unparsedRule.empty())
        m_frequency->addItem(tr("As in the text"));
    const card::RecurrenceRule shown = m_rule.value_or(card::RecurrenceRule());
    const RepeatRow row = m_rule ? kRowOfFrequency[static_cast<std::size_t>(shown.frequency)]
                          : m_unparsedRule.empty() ? NeverRow
                                                   : UnparsedRow;
    const EndingRow ending = shown.until ? UntilRow : shown.count > 0 ? CountRow : ForEverRow;
    m_frequency->setCurrentIndex(row);
    m_ending->setCurrentIndex(ending);

    constexpr int kSuggestedCount = 5;
    const int count = shown.count > 0 ? shown.count : kSuggestedCount;
    m_count->setValue(count);
    m_count->setSuffix(tr(" time(s)", nullptr, count));
    m_interval->setValue(shown.interval);
    m_interval->setSuffix(row == DailyRow     ? tr(" day(s)", nullptr, shown.interval)
                          : row == WeeklyRow  ? tr(" week(s)", nullptr, shown.interval)
                          : row == MonthlyRow ? tr(" month(s)", nullptr, shown.interval)
                                              : tr(" year(s)", nullptr, shown.interval));
    const bool utc = m_start.kind == card::CalendarTime::Kind::Utc;
    m_until->setDateTime(shown.until,
                         {m_start.day() + std::chrono::weeks(4) + card::kEndOfDay,
                          utc ? card::CalendarTime::Kind::Utc : card::CalendarTime::Kind::Local});
    for (int day = 0; day < std::ssize(m_weekdays); ++day)
        m_weekdays[day]->setChecked(
            shown.weekdays.empty()
                ? day == weekdayOf(m_start)
                : std::ranges::count(shown.weekdays, day, &card::RecurrenceRule::Weekday::day) > 0);

    const bool hasHiddenDetails = row == UnparsedRow || !shown.numbers.empty() ||
                                  (row != WeeklyRow && !shown.weekdays.empty()) ||
                                  (shown.until && shown.count > 0);
    m_detail->setText(
        tr("The rule says more than is shown here: %1").arg(QString::fromStdString(excerpt(rule()))));
    m_detail->setVisible(hasHiddenDetails);
    m_interval->setVisible(m_rule.has_value());
    m_ending->setVisible(m_rule.has_value());
    m_count->setVisible(ending == CountRow);
    m_until->setVisible(ending == UntilRow);
    m_week->setVisible(row == WeeklyRow);
}

void RepeatField::change(const std::function<void(card::RecurrenceRule&)>& change) {
    if (m_updating || !m_rule)
        return;
    change(*m_rule);
    updateControls();
    Q_EMIT edited();
}

void RepeatField::chooseFrequency(int index) {
    if (m_updating)
        return;
    const card::RecurrenceRule old = std::exchange(m_rule, std::nullopt).value_or(card::RecurrenceRule());
    m_unparsedRule.clear();
    if (index != NeverRow)
        m_rule = {kFrequencyOfRow[index - DailyRow], 1, {}, {}, old.count, old.until};
    updateControls();
    Q_EMIT edited();
}

void RepeatField::chooseEnding(card::RecurrenceRule& rule) const {
    rule.count = m_ending->currentIndex() == CountRow ? m_count->value() : 0;
    rule.until = m_ending->currentIndex() == UntilRow ? m_until->dateTime() : std::nullopt;
}

void RepeatField::chooseWeekdays(card::RecurrenceRule& rule) const {
    rule.weekdays.clear();
    for (int day = 0; day < std::ssize(m_weekdays); ++day)
        if (m_weekdays[day]->isChecked())
            rule.weekdays.push_back({day});
}

}  // namespace ems::ui
