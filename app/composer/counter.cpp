#include "app/composer/counter.h"

#include "core/platform/translation/language.h"

#include <QStringList>

namespace ems::ui {

namespace {

Phrase countOfParts(const Received& received) {
    const std::size_t count = received.parts.size();
    const PduType type = received.parts.front().type;
    if (type == PduType::Ussd)
        return say("Counter", "USSD string")();
    if (type == PduType::Broadcast)
        return received.gaps.empty() ? sayN("Counter", "%n page(s)")(count)
                                     : sayN("Counter", "%1 of %n page(s)")(received.announced, count);
    return received.gaps.empty() ? sayN("Counter", "%n segment(s)")(count)
                                 : sayN("Counter", "%1 of %n segment(s)")(received.announced, count);
}

}  // namespace

QString counterText(const Presentation& presentation) {
    const Received& received = *presentation.received;
    if (received.parts.empty())
        return translated(say("Counter", "Cannot be sent"));
    const Phrase room = presentation.plan
                            ? sayN("Counter", "%n character(s) left")(presentation.plan->charactersLeft)
                        : presentation.beforeHandEdits ? say("Counter", "edited by hand")()
                                                       : say("Counter", "shown as received")();
    return QStringList{translated(countOfParts(received)), translated(nameOf(received.alphabet)),
                       translated(room)}
        .join(QStringLiteral(" · "));
}

}  // namespace ems::ui
