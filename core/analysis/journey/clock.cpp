#include "core/analysis/journey/clock.h"

namespace ems::journey {

namespace {

using namespace std::chrono;

constexpr days kDefaultValidityPeriod{3};

sys_seconds localTimeOf(const Timestamp& time) {
    return sys_days(year(time.year) / time.month / time.day) + hours(time.hour) + minutes(time.minute) +
           seconds(time.second);
}

}  // namespace

Timestamp addSeconds(const Timestamp& time, seconds by) {
    const sys_seconds moment = localTimeOf(time) + by;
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

seconds secondsBetween(const Timestamp& from, const Timestamp& to) {
    return localTimeOf(to) - localTimeOf(from) - minutes(15 * (to.zoneQuarters - from.zoneQuarters));
}

Timestamp expiryOf(const Validity& validity, const Timestamp& acceptedAt) {
    if (const auto* until = std::get_if<Timestamp>(&validity))
        return addSeconds(acceptedAt, secondsBetween(acceptedAt, *until));
    if (const auto* relative = std::get_if<RelativeValidity>(&validity))
        return addSeconds(acceptedAt, minutes(relative->minutes));
    const auto* enhanced = std::get_if<EnhancedValidity>(&validity);
    if (!enhanced || enhanced->form == EnhancedValidity::Form::None)
        return addSeconds(acceptedAt, kDefaultValidityPeriod);
    return addSeconds(acceptedAt, seconds(enhanced->period *
                                          (enhanced->form == EnhancedValidity::Form::Relative ? 60 : 1)));
}

}  // namespace ems::journey
