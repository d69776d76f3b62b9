#include "widgets/learn/gallery/gallery_dialog.h"

#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/learn/gallery/example_thumbnail.h"

#include <QListWidget>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QTabBar>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr int kGalleryColumns = 4;
constexpr int kSegmentsRole = Qt::UserRole;

/// A selected thumbnail keeps its colours.
QIcon untinted(const QPixmap& pixmap) {
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

}  // namespace

GalleryDialog::GalleryDialog(QWidget* parent)
    : QDialog(parent), m_categories(new QTabBar), m_list(new QListWidget), m_title(heading({})),
      m_cost(new QLabel), m_description(plainLabel()) {
    setWindowTitle(tr("Examples"));
    fillCategories();
    fillList();
    m_description->setObjectName("description");
    m_description->setAlignment(Qt::AlignTop);
    m_description->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    m_cost->setObjectName("cost");
    QDialogButtonBox* buttons = makeOkCancelButtons(*this);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Open a Copy"));

    auto* headline = new QHBoxLayout;
    headline->setSpacing(12);
    headline->addWidget(m_title);
    headline->addWidget(m_cost, 1);
    auto* textColumn = new QVBoxLayout;
    textColumn->setSpacing(2);
    textColumn->addLayout(headline);
    textColumn->addWidget(m_description);
    auto* footer = new QHBoxLayout;
    footer->addLayout(textColumn, 1);
    footer->addWidget(buttons, 0, Qt::AlignBottom);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_categories);
    layout->addWidget(m_list, 1);
    layout->addLayout(footer);

    const QMargins margins = layout->contentsMargins();
    const int width = m_list->gridSize().width() * kGalleryColumns + margins.left() + margins.right() +
                      m_list->verticalScrollBar()->sizeHint().width() + 8;
    resize(QSize(width, 720).boundedTo(screen()->availableSize() - QSize(40, 70)));

    connect(m_list, &QListWidget::currentRowChanged, this, &GalleryDialog::showSelectedExample);
    connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    m_list->setCurrentRow(0);
    m_list->setFocus();
    renderThumbnailsFrom(0);
}

const Example& GalleryDialog::selectedExample() const {
    return examples()[std::max(0, m_list->currentRow())];
}

void GalleryDialog::fillCategories() {
    m_categories->setAccessibleName(tr("Categories"));
    m_categories->setExpanding(false);
    m_categories->setDocumentMode(true);
    m_categories->addTab(tr("All"));
    for (int category = 0; category < kExampleCategories; ++category)
        m_categories->addTab(translated(nameOf(static_cast<ExampleCategory>(category))));
    connect(m_categories, &QTabBar::currentChanged, this, &GalleryDialog::showCategory);
    for (const auto& [keys, by] : {std::pair(QKeySequence::NextChild, 1), {QKeySequence::PreviousChild, -1}})
        new QShortcut(keys, this, [this, step = by] {
            const int tabs = m_categories->count();
            m_categories->setCurrentIndex((m_categories->currentIndex() + tabs + step) % tabs);
        });
}

/// The first tab has all examples. The chosen one stays chosen if it is still shown.
void GalleryDialog::showCategory(int tab) {
    const auto isShown = [tab](const Example& example) {
        return tab == 0 || example.category == static_cast<ExampleCategory>(tab - 1);
    };
    const bool keepsChoice = isShown(selectedExample());
    for (int row = 0; row < m_list->count(); ++row)
        m_list->setRowHidden(row, !isShown(examples()[row]));
    if (!keepsChoice)
        m_list->setCurrentRow(
            static_cast<int>(std::ranges::find_if(examples(), isShown) - examples().begin()));
    m_list->scrollToItem(m_list->currentItem());
}

void GalleryDialog::fillList() {
    QPixmap blank(kExampleThumbnailSize);
    blank.fill(QColor(0x80, 0x80, 0x80, 0x20));
    int widest = kExampleThumbnailSize.width();
    for (const Example& example : examples()) {
        auto* item = new QListWidgetItem(untinted(blank), translated(example.title), m_list);
        item->setToolTip(plainToolTip(translated(example.description)));
        item->setData(Qt::AccessibleDescriptionRole, translated(example.description));
        widest = std::max(widest, fontMetrics().horizontalAdvance(item->text()));
    }
    const QSize cell(widest + 20, kExampleThumbnailSize.height() + fontMetrics().height() + 22);
    for (int row = 0; row < m_list->count(); ++row)
        m_list->item(row)->setSizeHint(cell - QSize(6, 6));
    m_list->setAccessibleName(windowTitle());
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setIconSize(kExampleThumbnailSize);
    m_list->setGridSize(cell);
    m_list->setMinimumSize(cell + QSize(30, 10));
    m_list->setStyleSheet(QStringLiteral(
        "QListView::item { padding-top: 6px; border: none; } QListView::item:selected { border-radius: 8px; "
        "background: palette(highlight); color: palette(highlighted-text); }"));
}

/// Renders one thumbnail at a time, so that after the dialog closes no queued work delays opening the
/// example.
void GalleryDialog::renderThumbnailsFrom(int row) {
    if (row == m_list->count())
        return;
    runInBackground(
        this, [row, ratio = devicePixelRatioF()] { return renderThumbnail(examples()[row], ratio); },
        [this, row](const ExampleThumbnail& thumbnail) {
            m_list->item(row)->setIcon(untinted(QPixmap::fromImage(thumbnail.image)));
            m_list->item(row)->setData(kSegmentsRole, static_cast<int>(thumbnail.segments));
            showSelectedExample();
            renderThumbnailsFrom(row + 1);
        });
}

void GalleryDialog::showSelectedExample() {
    m_title->setText(translated(selectedExample().title));
    m_description->setText(translated(selectedExample().description));
    const int segments = m_list->currentItem() ? m_list->currentItem()->data(kSegmentsRole).toInt() : 0;
    m_cost->setText(segments == 0 ? QString() : tr("%n segment(s)", nullptr, segments));
}

}  // namespace ems::ui
