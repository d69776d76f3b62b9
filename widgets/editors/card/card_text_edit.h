#pragma once

#include "core/base/problems/problem.h"

#include <QPlainTextEdit>

namespace ems::ui {

/// The raw text of a card. It keeps no history: the editor has one for the form and the text together.
class CardTextEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    CardTextEdit();

    /// Replaces only what differs, so that the cursor and the view stay. Does not emit edited().
    void setOctets(const std::string& octets);
    /// UTF-8 with CR LF.
    std::string octets() const;

    /// Underlines the line of an error from its column on; nothing for a place without a line.
    void markError(const Place& place);
    void goToError();

Q_SIGNALS:
    void edited();

private:
    bool m_updating = false;
};

}  // namespace ems::ui
