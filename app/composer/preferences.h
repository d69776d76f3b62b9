#pragma once

#include <QSettings>

/// What is remembered from one run to the next.
namespace ems::ui::preferences {

template <typename Value>
struct Preference {
    const char* key;

    Value value() const { return QSettings().value(key).template value<Value>(); }
    void set(const Value& chosen) const { QSettings().setValue(key, chosen); }
    void clear() const { QSettings().remove(key); }
};

constexpr Preference<QStringList> kRecentFiles{"recentFiles"};
constexpr Preference<QString> kSoundFont{"soundFont"};  ///< Empty for the packaged one.
constexpr Preference<int> kTheme{"theme"};
constexpr Preference<QByteArray> kWindowGeometry{"windowGeometry"};
constexpr Preference<QString> kLastFolder{"lastFolder"};
constexpr Preference<QString> kSender{"sender"};  ///< The last that was given to a gateway.
constexpr Preference<int> kLayout{"layout"};      ///< PaneArea keeps the arrangement of each under "layouts".
constexpr Preference<bool> kHideMarks{"hideMarks"};
constexpr Preference<bool> kWrapAsHandset{"wrapAsHandset"};

void addRecentFile(const QString& path);

enum class Theme : std::uint8_t { System, Light, Dark };
Theme theme();

}  // namespace ems::ui::preferences
