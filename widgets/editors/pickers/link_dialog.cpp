#include "widgets/editors/pickers/link_dialog.h"

#include "core/sms/message/link.h"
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

/// Stands for a picture or an animation in the title's field.
constexpr char16_t kObjectSign = u'▣';

QString titleTextOf(const Content& title) {
    QString text;
    for (const ContentItem& item : title) {
        const auto* run = std::get_if<TextRun>(&item);
        text += run ? QString::fromStdU16String(run->text) : QString(QChar(kObjectSign));
    }
    return text;
}

/// Each character of `text` that the old title has at its start or end keeps its style, and each sign its
/// object. New characters take the style before them.
Content editedTitle(const Link& link, std::u16string_view text) {
    Content old;
    for (const ContentItem& item : link.title) {
        if (const auto* run = std::get_if<TextRun>(&item))
            for (const char16_t unit : run->text)
                old.emplace_back(TextRun{{unit}, run->style});
        else
            old.push_back(item);
    }
    const std::u16string before = titleTextOf(link.title).toStdU16String();
    const std::size_t start = std::ranges::mismatch(before, text).in2 - text.begin();
    std::size_t end = 0;
    while (start + end < std::min(before.size(), text.size()) &&
           before[before.size() - 1 - end] == text[text.size() - 1 - end])
        ++end;
    Content title;
    appendContent(title, {old.begin(), old.begin() + static_cast<std::ptrdiff_t>(start)});
    const auto* last = title.empty() ? nullptr : std::get_if<TextRun>(&title.back());
    const TextStyle style = last ? last->style : firstStyleOf(link);
    const auto isObject = [](const ContentItem& item) { return std::holds_alternative<Object>(item); };
    auto next = old.begin() + static_cast<std::ptrdiff_t>(start);
    const auto tail = old.end() - static_cast<std::ptrdiff_t>(end);
    for (const char16_t unit : text.substr(start, text.size() - start - end)) {
        next = std::find_if(next, tail, isObject);
        if (unit == kObjectSign && next != tail)
            title.push_back(*next++);
        else
            appendText(title, {&unit, 1}, style);
    }
    appendContent(title, {tail, old.end()});
    return title;
}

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
    : ObjectDialog(parent), m_link(link), m_title(new QLineEdit(titleTextOf(link.title))),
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
    form->addRow(
        new QLabel(tr("For a title with styles or pictures, select them before you insert the link.")));
    form->addRow(costLabel);
    form->addRow(makeRoomLabel());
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
    Link link = m_link;
    link.title = editedTitle(m_link, m_title->text().toStdU16String());
    link.url = m_url->text().trimmed().toStdU16String();
    return link;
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
                  : LinkDialog::tr("This is not a web, mail or telephone address, so it is not opened.")) +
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
