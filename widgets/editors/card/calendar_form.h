#pragma once

#include "core/content/vcard/calendar_time.h"
#include "widgets/editors/card/card_form.h"

namespace ems::ui {

/// The form of an event or a to-do.
class CalendarForm : public CardForm {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t { Event, Todo };

    explicit CalendarForm(Kind kind);

private:
    /// When the event starts or the to-do is due; a suggestion if the entry does not say.
    card::CalendarTime referenceTime() const;
    bool isAllDay() const;

    void addDateTime(const QString& label, const std::string& name);
    void addAllDay();
    void addZone();
    void addRepeat();
    void addReminder();
    void addPriority();
    void addDone();

    std::string m_referenceProperty;
};

}  // namespace ems::ui
