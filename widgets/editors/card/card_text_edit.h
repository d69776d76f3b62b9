#pragma once

#include "core/base/problems/problem.h"
#include "widgets/common/text_field.h"

namespace ems::ui {

/// The raw text of a card. It keeps no history: the editor has one for the form and the text together.
class CardTextEdit : public TextField {
    Q_OBJECT

public:
    CardTextEdit();

    void setOctets(const std::string& octets);
    /// UTF-8 with CR LF.
    std::string octets() const;

    /// Underlines the line of an error from its column on; nothing for a place without a line.
    void markError(const Place& place);
    void goToError();
};

}  // namespace ems::ui
