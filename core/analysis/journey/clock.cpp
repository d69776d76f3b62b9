#include "core/analysis/journey/clock.h"

namespace ems::journey {

namespace {

using namespace std::chrono;

constexpr days kCentrePeriod{3};

sys_seconds localOf(const Timestamp& time) {
    return sys_days(year(time.year) / time.month / time.day) + hours(time.hour) + minutes(time.minute) +
           seconds(time.second);
}

}  // namespace

Timestamp later(const Timestamp& time, seconds by) {
    const sys_seconds moment = localOf(time) + by;
    const year_month_day date(floor<days>(moment));
    const hh_mm_ss clock(moment - floor<days>(moment));
    return {static_cast<int>(date.year()),
            static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day())),
            static_cast<int>(clock.hours().count()),
            static_cast<int>(clock.minutes().count()),
            static_cast<int>(clock.seconds().count()),
            time.zoneQuarters};
}

seconds between(const Timestamp& from, const Timestamp& to) {
    return localOf(to) - localOf(from) - minutes(15 * (to.zoneQuarters - from.zoneQuarters));
}

Timestamp expiryOf(const Validity& validity, const Timestamp& taken) {
    if (const auto* until = std::get_if<Timestamp>(&validity))
        return later(taken, between(taken, *until));
    if (const auto* relative = std::get_if<RelativeValidity>(&validity))
        return later(taken, minutes(relative->minutes));
    const auto* enhanced = std::get_if<EnhancedValidity>(&validity);
    if (!enhanced || enhanced->form == EnhancedValidity::Form::None)
        return later(taken, kCentrePeriod);
    return later(taken,
                 seconds(enhanced->period * (enhanced->form == EnhancedValidity::Form::Relative ? 60 : 1)));
}

}  // namespace ems::journey
