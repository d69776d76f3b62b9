#include "widgets/editors/melody/melody_text_panel.h"

#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/kit/note_list.h"
#include "widgets/editors/melody/melody_notice.h"

#include <QComboBox>

namespace ems::ui {

using melody::OctavePrefixScope;

MelodyTextPanel::MelodyTextPanel(TuneDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_text(new MelodyTextEdit(document)), m_readingRow(new QWidget),
      m_reading(new QComboBox) {
    QAction* goThere = makeAction(this, tr("Show"), "", Qt::Key_F8, [this] { goToProblem(); });
    setToolTipWithKey(goThere, tr("Put the cursor there"));
    m_problems = new MelodyNotice(tr("Problems of the text"), goThere);

    m_reading->setAccessibleName(tr("Octave reading"));
    m_reading->addItems({QString(), QString()});
    m_readingRow->setToolTip(
        tr("Players differ on how far an octave prefix such as *5 reaches, and this text "
           "can be read both ways. An edited melody is written so that both agree."));
    addRowTo(m_readingRow, {labelFor(tr("&Octave prefix:"), m_reading), m_reading})
        ->setStretchFactor(m_reading, 1);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_text, 1);
    column->addWidget(m_problems);
    column->addWidget(m_readingRow);

    connect(m_reading, &QComboBox::activated, this, [this](int index) {
        const auto chosen = static_cast<OctavePrefixScope>(index);
        const bool guessed = chosen == melody::guessOctavePrefixScope(m_document.text());
        m_document.setReading(guessed ? std::nullopt : std::optional(chosen));
    });
    connect(&document, &TuneDocument::changed, this, &MelodyTextPanel::showProblems);
    connect(&document, &TuneDocument::changed, this, &MelodyTextPanel::showOctaveReading);
    showProblems();
    showOctaveReading();
}

void MelodyTextPanel::goToProblem() {
    if (const Problems& problems = m_document.draft().problems; !problems.empty())
        m_text->goTo(problems.front().place);
}

void MelodyTextPanel::showProblems() {
    const Problems& problems = m_document.draft().problems;
    if (problems.empty()) {
        m_problems->hide();
        return;
    }
    QStringList lines;
    for (const Problem& problem : problems)
        lines << lineAndCauseOf(problem);
    m_problems->showMessage(problems.front().severity, lines.join(u'\n'));
}

void MelodyTextPanel::showOctaveReading() {
    // A half-typed note must not make the row flicker.
    m_readingRow->setEnabled(m_document.isValid());
    if (!m_document.isValid() && m_readingRow->isVisible())
        return;
    m_readingRow->setVisible(m_document.draft().ambiguous);
    const OctavePrefixScope guess = melody::guessOctavePrefixScope(m_document.text());
    for (const auto& [reading, name] : {std::pair(OctavePrefixScope::UntilNextPrefix, tr("Carries on")),
                                        std::pair(OctavePrefixScope::OneNote, tr("For one note"))})
        m_reading->setItemText(static_cast<int>(reading),
                               reading == guess ? tr("%1 (guessed)").arg(name) : name);
    m_reading->setCurrentIndex(static_cast<int>(m_document.reading().value_or(guess)));
}

}  // namespace ems::ui
