#include "widgets/editors/pickers/data_dialog.h"

#include "core/base/bytes/limits.h"
#include "core/platform/files/files.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace ems::ui {

namespace {

/// 255 segments, each with a concatenation element.
constexpr qint64 kMaxDataOctets = 134 * limits::kSegments;

}  // namespace

DataDialog::DataDialog(const BinaryData& initial, CostFunction cost, FileChooser chooseFile, QWidget* parent)
    : ObjectDialog(parent), m_hex(new QPlainTextEdit), m_error(plainLabel()) {
    setWindowTitle(tr("Binary Data"));
    m_hex->setFont(QFont(QFontDatabase::systemFont(QFontDatabase::FixedFont).families()));
    m_hex->setTabChangesFocus(true);
    m_hex->setPlaceholderText(QStringLiteral("D0 1A 81 03 …"));
    showOctets(initial.octets);
    auto* costLabel = new CostLabel(std::move(cost));
    auto* buttons = makeOkCancelButtons(*this);
    QPushButton* loadButton = buttons->addButton(tr("&Load from File…"), QDialogButtonBox::ResetRole);
    auto* hint =
        plainLabel(tr("The data is sent in place of text. Set its ports, protocol or command in Options."));
    auto* column = new QVBoxLayout(this);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{labelFor(tr("&Octets, in hex"), m_hex), m_hex, hint, m_error,
                                         costLabel, makeRoomLabel(), buttons})
        column->addWidget(widget);

    const auto updateState = [this, costLabel, buttons] {
        m_error->setText(readHex());
        const bool complete = m_error->text().isEmpty() && !m_data.octets.empty();
        buttons->button(QDialogButtonBox::Ok)->setEnabled(complete);
        costLabel->setVisible(complete);
        if (complete)
            costLabel->showCostOf(media());
        Q_EMIT draftChanged();
    };
    connect(m_hex, &QPlainTextEdit::textChanged, this, updateState);
    connect(loadButton, &QPushButton::clicked, this,
            [this, chooseFile = std::move(chooseFile)] { load(chooseFile(this)); });
    updateState();
    resize(560, 380);
}

QString DataDialog::readHex() {
    const QString digits = m_hex->toPlainText().removeIf(
        [](QChar each) { return each.isSpace() || each == u':' || each == u','; });
    const auto wrong = std::ranges::find_if(
        digits, [](QChar each) { return !QStringView(u"0123456789ABCDEF").contains(each.toUpper()); });
    if (wrong != digits.end())
        return tr("Octet %1 has “%2”, which is not a hex digit.")
            .arg((wrong - digits.begin()) / 2 + 1)
            .arg(*wrong);
    if (digits.size() > 2 * kMaxDataOctets)
        return tr("A message holds at most %1 octets of data.").arg(kMaxDataOctets);
    auto octets = fromHex(digits.toStdString());
    if (!octets)
        return tr("The last octet has only one digit.");
    m_data.octets = std::move(*octets);
    return {};
}

/// As an edit, so that it can be undone.
void DataDialog::showOctets(ByteSpan octets) {
    m_hex->selectAll();
    m_hex->insertPlainText(
        QString::fromLatin1(QByteArrayView(asText(octets)).toByteArray().toHex(' ').toUpper()));
}

void DataDialog::load(const QString& path) {
    if (path.isEmpty())
        return;
    if (QFileInfo(path).size() > kMaxDataOctets)
        return m_error->setText(tr("“%1” has more than the %2 octets that a message holds.")
                                    .arg(QFileInfo(path).fileName(), QString::number(kMaxDataOctets)));
    if (const auto contents = readFile(path))
        showOctets(asBytes(contents->toStdString()));
    else
        m_error->setText(translated(contents.error()));
}

}  // namespace ems::ui
