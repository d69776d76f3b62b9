#include "widgets/editors/pickers/link_dialog.h"

#include "widgets/common/dialog_helpers.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>
#include <QFormLayout>
#include <QLineEdit>
#include <QMessageBox>
#include <QUrl>

namespace ems::ui {

namespace {

/// Senders leave out the scheme, to save characters.
QUrl targetOf(const QString& text) {
    const QUrl url(text, QUrl::TolerantMode);
    const bool bare = url.scheme().isEmpty() || url.scheme().contains(u'.');
    return bare ? QUrl(QStringLiteral("http://") + text, QUrl::TolerantMode) : url;
}

bool mayBeOpened(const QUrl& url) {
    const bool web = url.scheme() == u"http" || url.scheme() == u"https";
    return url.isValid() &&
           (web ? !url.host().isEmpty() : url.scheme() == u"mailto" || url.scheme() == u"tel");
}

}  // namespace

LinkDialog::LinkDialog(const Link& link, CostFunction cost, QWidget* parent)
    : ObjectDialog(parent), m_title(new QLineEdit(QString::fromStdU16String(link.title))),
      m_url(new QLineEdit(QString::fromStdU16String(link.url))) {
    setWindowTitle(tr("Link"));
    m_url->setPlaceholderText(QStringLiteral("https://example.org"));
    m_url->setMinimumWidth(fontMetrics().averageCharWidth() * 48);
    auto* costLabel = new CostLabel(std::move(cost));
    auto* buttons = makeOkCancelButtons(*this);
    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(tr("&Title"), m_title);
    form->addRow(tr("&URL"), m_url);
    form->addRow(new QLabel(tr("A handset without links shows both, as plain text.")));
    form->addRow(costLabel);
    form->addRow(buttons);

    const auto updateState = [this, costLabel, buttons] {
        const bool complete = !m_url->text().trimmed().isEmpty();
        buttons->button(QDialogButtonBox::Ok)->setEnabled(complete);
        costLabel->setVisible(complete);
        if (complete)
            costLabel->showCostOf(media());
        Q_EMIT draftChanged();
    };
    connect(m_title, &QLineEdit::textChanged, this, updateState);
    connect(m_url, &QLineEdit::textChanged, this, updateState);
    updateState();
    (link.title.empty() ? m_title : m_url)->setFocus();
}

Media LinkDialog::media() const {
    return Link{m_title->text().toStdU16String(), m_url->text().trimmed().toStdU16String()};
}

void confirmAndOpenLink(const Link& link, QWidget* parent) {
    const QString text = QString::fromStdU16String(link.url);
    const QUrl url = targetOf(text);
    const bool openable = mayBeOpened(url);
    // Fully encoded, so that letters of other scripts cannot pass for a well-known name.
    const QString shown = url.isValid() ? url.toString(QUrl::FullyEncoded) : text;
    QMessageBox box(
        QMessageBox::NoIcon, LinkDialog::tr("Open Link"),
        (openable ? LinkDialog::tr("Open this address in another program?")
                  : LinkDialog::tr("This is no web, mail or telephone address, so it is not opened.")) +
            QStringLiteral("\n\n") + shown,
        QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QAbstractButton* copy = box.addButton(LinkDialog::tr("Co&py Address"), QMessageBox::ActionRole);
    if (openable)
        box.addButton(QMessageBox::Open);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    if (box.clickedButton() == copy)
        QApplication::clipboard()->setText(text);
    else if (box.standardButton(box.clickedButton()) == QMessageBox::Open)
        QDesktopServices::openUrl(url);
}

}  // namespace ems::ui
