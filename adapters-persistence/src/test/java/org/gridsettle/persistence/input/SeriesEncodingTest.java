package org.gridsettle.persistence.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.gridsettle.domain.trading.Readings;
import org.junit.jupiter.api.Test;

class SeriesEncodingTest {
    @Test
    void anyReadingsComeBackAsTheyWere() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Readings readings = new Readings(1 + random.nextInt(300));
            long unit = BigInteger.TEN.pow(random.nextInt(10)).longValueExact();
            for (int slot = 0; slot < readings.slots(); slot++) {
                if (random.nextInt(5) > 0) {
                    readings.add(slot, i % 10 == 0 ? random.nextLong() | 1 : unit * random.nextInt(-9999, 9999));
                    if (random.nextInt(9) == 0) {
                        readings.markEstimated(slot);
                    }
                }
            }
            byte[] packed = SeriesEncoding.pack("key", readings);

            assertThat(SeriesEncoding.unpack(packed)).isEqualTo(readings);
            assertThat(List.of(SeriesEncoding.isIntact("key", packed), SeriesEncoding.isIntact("other", packed)))
                    .containsExactly(true, false);
        }
    }
}
