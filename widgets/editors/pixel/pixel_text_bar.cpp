#include "widgets/editors/pixel/pixel_text_bar.h"

#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

namespace ems::ui::pixel {

namespace {

/// Twice as many as the widest picture can show.
constexpr int kMaxTextLength = 255;
constexpr int kMaxTextScale = 8;

/// A character that shows nothing by itself is given by its code.
QString nameOfCharacter(char32_t character) {
    if (QChar::isPrint(character) && !QChar::isSpace(character) && !QChar::isMark(character))
        return QString::fromUcs4(&character, 1);
    return QStringLiteral("U+%1").arg(static_cast<uint>(character), 4, 16, QChar(u'0')).toUpper();
}

}  // namespace

PixelTextBar::PixelTextBar(QWidget* parent)
    : QWidget(parent), m_field(new QLineEdit), m_font(new QComboBox), m_scale(new QComboBox),
      m_warning(new ElidedLabel) {
    m_field->setMaxLength(kMaxTextLength);
    m_field->setAccessibleName(tr("Text"));
    m_field->setPlaceholderText(tr("Type here, then click in the picture"));
    // In the order of PixelFont.
    m_font->addItems({tr("Regular, 7 px"), tr("Bold, 7 px"), tr("Capitals, 5 px")});
    m_font->setAccessibleName(tr("Font"));
    for (int scale = 1; scale <= kMaxTextScale; ++scale)
        m_scale->addItem(tr("%1×").arg(scale));
    m_scale->setAccessibleName(tr("Text size"));
    m_scale->setToolTip(tr("Text size"));
    m_warning->setObjectName("textWarning");
    QPalette colors = m_warning->palette();
    colors.setColor(QPalette::WindowText, colorOf(Severity::Error));
    m_warning->setPalette(colors);

    auto* controls = new QWidget;
    addRowTo(controls, {labelFor(tr("Te&xt"), m_field), m_field, m_font, m_scale})
        ->setStretchFactor(m_field, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(controls);
    column->addWidget(m_warning);
    connect(m_field, &QLineEdit::textChanged, this, &PixelTextBar::typeset);
    for (const QComboBox* box : {m_font, m_scale})
        connect(box, &QComboBox::currentIndexChanged, this, &PixelTextBar::typeset);
}

void PixelTextBar::setPictureSize(QSize size) {
    m_pictureSize = size;
    showWarnings();
}

void PixelTextBar::startTyping() {
    m_field->setFocus();
    m_field->selectAll();
}

void PixelTextBar::keyPressEvent(QKeyEvent* event) {
    if (isEnter(event->key()) || event->matches(QKeySequence::Cancel))
        Q_EMIT finished();
    else
        QWidget::keyPressEvent(event);
}

void PixelTextBar::typeset() {
    m_text =
        raster::typeset(m_field->text().normalized(QString::NormalizationForm_C).toStdU32String(),
                        static_cast<raster::PixelFont>(m_font->currentIndex()), m_scale->currentIndex() + 1);
    showWarnings();
    Q_EMIT textChanged();
}

void PixelTextBar::showWarnings() {
    QStringList missing;
    for (const char32_t character : m_text.missing)
        missing << nameOfCharacter(character);
    QStringList warnings;
    if (!missing.isEmpty())
        warnings << tr("Not in the font, and left out: %1").arg(missing.join(u' '));
    if (m_text.width > m_pictureSize.width() || m_text.height > m_pictureSize.height())
        warnings << tr("The text is %1×%2, but the picture is only %3×%4.")
                        .arg(m_text.width)
                        .arg(m_text.height)
                        .arg(m_pictureSize.width())
                        .arg(m_pictureSize.height());
    m_warning->setText(warnings.join(QStringLiteral(" · ")));
}

}  // namespace ems::ui::pixel
