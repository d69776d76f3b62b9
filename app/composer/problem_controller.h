#pragma once

#include "core/document/advice/fixes.h"
#include "core/document/model/message_document.h"

namespace ems::ui {

class ProblemList;

/// Fills the problem list from the snapshot, and applies the fixes that the user picks.
class ProblemController : public QObject {
    Q_OBJECT

public:
    /// The caller must put problemList() into a widget, which then owns it.
    ProblemController(MessageDocument& document, QObject* parent);

    QWidget* problemList() const;

Q_SIGNALS:
    void placeChosen(const ems::Place& place);

private:
    void showProblems();
    void onButtonClicked(std::size_t row, int button);
    std::vector<Fix> fixesOf(const Problem& problem) const;

    MessageDocument& m_document;
    ProblemList* m_problems;
};

}  // namespace ems::ui
