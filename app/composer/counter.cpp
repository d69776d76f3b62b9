#include "app/composer/counter.h"

#include "core/qt/language.h"

#include <QStringList>

namespace ems::ui {

QString counterText(const Presentation& presentation) {
    const Received& received = *presentation.received;
    if (received.parts.empty())
        return translated(say("Counter", "Cannot be sent"));
    const Phrase count =
        received.gaps.empty()
            ? sayN("Counter", "%n segment(s)")(received.parts.size())
            : sayN("Counter", "%1 of %n segment(s)")(received.announced, received.parts.size());
    const Phrase room = presentation.plan
                            ? sayN("Counter", "%n character(s) left")(presentation.plan->charactersLeft)
                        : presentation.beforeHandEdits ? say("Counter", "edited by hand")()
                                                       : say("Counter", "shown as received")();
    return QStringList{translated(count), translated(nameOf(received.alphabet)), translated(room)}.join(
        QStringLiteral(" · "));
}

}  // namespace ems::ui
