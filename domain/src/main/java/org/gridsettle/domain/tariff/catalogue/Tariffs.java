package org.gridsettle.domain.tariff.catalogue;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridsettle.domain.charge.ChargeType;
import org.gridsettle.domain.market.Market;
import org.gridsettle.domain.market.Settings;
import org.gridsettle.domain.tariff.Edition;
import org.gridsettle.domain.tariff.EditionId;
import org.gridsettle.domain.tariff.StandingInput;
import org.gridsettle.domain.tariff.Tariff;
import org.gridsettle.domain.tariff.nodal.NodalTariff;
import org.gridsettle.domain.tariff.zonal.ZonalTariff;

/** The product's own tariffs, and any that a jar on the class path declares as a service of {@link Tariff}. */
public final class Tariffs {
    private static final Map<String, Tariff> BY_NAME = installed();
    private static final Map<String, ChargeType> CHARGES = chargesByName();

    private Tariffs() {}

    public static List<Tariff> all() {
        return List.copyOf(BY_NAME.values());
    }

    public static Optional<Tariff> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public static Tariff inForce(Settings settings, YearMonth month) {
        String name = settings.tariffs().inForce(month);
        return named(name).orElseThrow(() -> notInstalled("the " + name + " tariff"));
    }

    /** What a new run of the month uses. */
    public static Edition newestEdition(Market market, YearMonth month) {
        return inForce(market.settings(), month).newestEdition();
    }

    /** What an earlier run used. */
    public static Edition edition(EditionId id) {
        return named(id.tariff()).stream()
                .flatMap(tariff -> tariff.editions().stream())
                .filter(edition -> edition.id().equals(id))
                .findFirst()
                .orElseThrow(() -> notInstalled(id.toString()));
    }

    /** Of all tariffs, in the order in which they are shown. */
    public static List<ChargeType> charges() {
        return CHARGES.values().stream().sorted(ChargeType.ORDER).toList();
    }

    /** The charge that was stored under a name. */
    public static ChargeType charge(String name) {
        ChargeType charge = CHARGES.get(name);
        if (charge == null) {
            throw notInstalled("the charge " + name);
        }
        return charge;
    }

    /** The charge that a person means by its name, in any case, or by its code. */
    public static Optional<ChargeType> findCharge(String nameOrCode) {
        return CHARGES.values().stream()
                .filter(charge -> charge.name().equalsIgnoreCase(nameOrCode)
                        || (!nameOrCode.isEmpty() && charge.code().equals(nameOrCode)))
                .findFirst();
    }

    /** The settings of {@code market.csv} that any calculator reads. */
    public static List<String> settings() {
        return BY_NAME.values().stream()
                .flatMap(tariff -> tariff.editions().stream())
                .flatMap(
                        edition -> Stream.concat(edition.standingOfDays().stream(), edition.standingOfMonth().stream()))
                .filter(StandingInput::isSetting)
                .map(StandingInput::item)
                .distinct()
                .toList();
    }

    private static Map<String, Tariff> installed() {
        List<Tariff> tariffs = new ArrayList<>(List.of(new ZonalTariff(), new NodalTariff()));
        ServiceLoader.load(Tariff.class).forEach(tariffs::add);
        return tariffs.stream()
                .collect(Collectors.toMap(
                        Tariff::name,
                        tariff -> tariff,
                        (one, other) -> {
                            throw new IllegalStateException("two tariffs are called " + one.name());
                        },
                        LinkedHashMap::new));
    }

    private static Map<String, ChargeType> chargesByName() {
        return BY_NAME.values().stream()
                .flatMap(tariff -> tariff.charges().stream())
                .collect(Collectors.toMap(ChargeType::name, charge -> charge, (one, other) -> {
                    if (!one.equals(other) || !one.title().equals(other.title())) {
                        throw new IllegalStateException("two charges are called " + one.name());
                    }
                    return one;
                }));
    }

    private static IllegalStateException notInstalled(String what) {
        return new IllegalStateException("this release does not have " + what + ", which the stored data names");
    }
}
