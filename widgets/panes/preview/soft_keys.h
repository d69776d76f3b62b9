#pragma once

#include "core/sms/message/content.h"

#include <QCoreApplication>
#include <QStringList>

#include <array>

namespace ems::ui {

/// What a handset asks its user about a message, and what the user has answered: whether to keep each
/// prompted object (9.2.3.24.10.1.10), and when to turn the frames of a drawing (G.2.9).
class SoftKeys {
    Q_DECLARE_TR_FUNCTIONS(SoftKeys)

public:
    enum Key : std::uint8_t { Left, Right };

    struct Offer {
        QString text;
        std::array<QString, 2> keys;          ///< Empty for a key that does nothing.
        std::optional<std::size_t> position;  ///< Of the object that it is about.
    };

    /// Answers are kept while the objects that are asked about stay the same.
    void setContent(const Content& content);
    void reset();

    /// Nothing for a message without prompts or frames.
    std::optional<Offer> offer() const;
    void press(Key key);

    std::size_t frame() const { return m_frame; }
    std::vector<std::size_t> discardedPositions() const;
    const std::vector<std::size_t>& protectedPositions() const { return m_protected; }
    /// A line for each kind of object that may not be forwarded.
    const QStringList& forwardingNotices() const { return m_notices; }

private:
    struct Prompted {
        std::size_t position = 0;
        QString name;
    };

    std::vector<Prompted> m_prompted;
    std::vector<bool> m_kept;  ///< The answers so far.
    std::vector<std::size_t> m_protected;
    QStringList m_notices;
    std::size_t m_frames = 1;  ///< Of the drawing that has the most.
    std::size_t m_frame = 0;
};

}  // namespace ems::ui
