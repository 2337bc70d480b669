package org.gridsettle.domain.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gridsettle.domain.refusal.Origin;

class ResourceRegisterTest {
    private static final LocalDate FIRST = LocalDate.of(2004, 7, 1);
    private static final int DAYS = 12;

    @Property(seed = "19", tries = 300)
    void eachDayHasItsOwnResourcesWhateverWasAskedBefore(@ForAll long seed) {
        Random random = new Random(seed);
        List<Resource> rows = IntStream.range(0, 4)
                .mapToObj(number -> resource("R" + number, random))
                .toList();
        ResourceRegister register = new ResourceRegister(rows);

        random.ints(30, -1, 2 * DAYS).mapToObj(FIRST::plusDays).forEach(date -> {
            List<Resource> inForce =
                    rows.stream().filter(row -> row.inForceOn(date)).toList();
            assertThat(register.on(date)).isEqualTo(inForce);
            assertThat(List.copyOf(register.undatedOn(date).values()))
                    .isEqualTo(inForce.stream().map(Resource::undated).toList());
        });
    }

    private static Resource resource(String id, Random random) {
        PartyId party = new PartyId("A");
        LocalDate from = FIRST.plusDays(random.nextInt(DAYS));
        return new Resource(
                id,
                ResourceType.LOAD,
                party,
                "NORTH",
                null,
                party,
                false,
                null,
                false,
                false,
                BigDecimal.ONE,
                random.nextBoolean() ? from : LocalDate.MIN,
                random.nextBoolean() ? from.plusDays(random.nextInt(DAYS)) : LocalDate.MAX,
                new Origin("resources.csv", 2));
    }
}
