#include "app/composer/opening.h"

#include "core/exchange/input.h"

namespace ems::ui {

namespace {

Opened openList(PduList list) {
    if (list.pdus.empty())
        return {.problems = std::move(list.problems)};
    auto inbox = std::make_shared<const Inbox>(std::move(list.pdus));
    Opened opened = openMessage(std::move(inbox), 1);
    opened.problems = std::move(list.problems);
    return opened;
}

}  // namespace

Opened openPath(const QString& path) {
    auto input = openInput(path);
    if (!input)
        return {.problems = {std::move(input.error())}};
    if (auto* list = std::get_if<PduList>(&*input))
        return openList(std::move(*list));
    auto& document = std::get<Document>(*input);
    Opened opened{.problems = std::move(document.problems)};
    if (!hasError(opened.problems))
        opened.contents = std::move(document.message);
    return opened;
}

Opened openPduText(const QString& text) {
    return openList(readPduList(text.toStdString()));
}

Opened openMessage(std::shared_ptr<const Inbox> inbox, int number) {
    PresentationPtr shown = present(inbox->message(inbox->groups()[number - 1], Explain::Yes));
    return {std::move(shown), std::move(inbox), number, {}};
}

}  // namespace ems::ui
