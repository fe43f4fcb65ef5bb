package org.codend.model.study.deaths;

import java.util.List;
import org.codend.model.binding.Doc;
import org.jspecify.annotations.Nullable;

/** Turns bycatch into the quantities interactions, deaths and individuals. */
public record Deaths(
    @Doc("The excluder device. Without one, every animal is held.") @Nullable Excluder excluder,
    @Doc("The share of the animals held that die.") Mortality mortality,
    @Doc("The share of survivors' interactions that are recaptures; else 0.")
        List<Share> recapture) {}
