package org.gridsettle.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a heading, a column that is not the table's, or an extra cell does to a table. */
class ColumnsTest {
    @TempDir
    private Path folder;

    private Inspected inspect(String table, String rows, @Nullable String options) throws IOException {
        return Inspected.ofText(folder.resolve(table + ".csv"), rows, options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            meter ! resource,Start (UTC-8),minutes,mwh / A,2004-07-01 07:00,60,1                        ! Period 2004-07-01T08:00-07:00
            meter ! resource,Start Time (Eastern),minutes,mwh / A,2004-07-01 07:00,60,1                 ! Period 2004-07-01T04:00-07:00
            meter ! resource,Start (UTC),End,mwh / A,2004-07-01 07:00,2004-07-01 08:00,1                ! to 2004-07-01T01:00-07:00
            meter ! resource,Date (UTC),start,minutes,mwh / A,2004-07-01,07:00,60,1                     ! Period 2004-07-01T00:00-07:00
            meter ! Times in UTC / resource,start,minutes,mwh / A,2004-07-01T07:00-07:00,60,1           ! Period 2004-07-01T07:00-07:00
            meter ! resource,start,minutes,mwh / A,2004-07-01 23:00,60,1 / A,2004-07-02,60,1            ! to 2004-07-02T01:00-07:00
            meter ! resource,start,end,mwh / A,2004-07-01 23:00,2004-07-01 23:14:59,1                   ! to 2004-07-01T23:15-07:00
            meter ! In kWh / resource,start,minutes,Usage / A,2004-07-01 07:00,60,500                   ! Total mwh 0.5
            meter ! Hourly output in MW / resource,date,he,mwh / A,2004-07-01,1,5                       ! Total mwh 5
            meter ! Demand in kW / resource,start,minutes,kWh,kW / A,2004-07-01 07:00,15,1000,4000      ! Total mwh 1
            meter ! date,he,A,,All values in kWh / 2004-07-01,1,500                                     ! Total mwh 0.5
            meter ! resource,date,he,mwh,Multiplier,Power factor / A,2004-07-01,1,5,1.0,0.95            ! Total mwh 5
            meter ! resource,date,he,mwh,Volts / A,2004-07-01,1,5,240 / A,2004-07-01,2,5,241            ! Total mwh 10
            meter ! resource,date,he,mwh,Notes / A,2004-07-01,1,5,lost 500 kWh / A,2004-07-01,2,5,received ! Total mwh 10
            meter ! resource,date,he,mwh,Delivered kWh,Received kWh / A,2004-07-01,1,3,5000,2000        ! Total mwh 3
            meter ! resource,date,he,mwh / A,2004-07-01,1,5,checked by the desk                         ! Total mwh 5
            meter ! resource,date,he,mwh / A,2004-07-01,1,5 / Second shift / A,2004-07-01,2,5           ! Total mwh 10
            meter ! date,he,A,Checked by / 2004-07-01,1,5,desk                                          ! Total mwh 5
            meter ! resource,date,he,kWh,Direction / A,2004-07-01,1,500,Import / A,2004-07-01,1,200,Export / A,2004-07-01,1,300,Net ! Total mwh 0.3
            meter ! resource,date,he,mwh / A,2004-07-01,1,0.09999999999999432 / A,2004-07-01,2,5.551115123125783e-17 ! Total mwh 0.1
            meter ! resource,date,00:00,00:30,01:00 / A,2004-07-01,1,2,3                                ! 2004-07-01T00:00-07:00 to 2004-07-01T01:30-07:00
            meter ! resource,date,11:00 PM,11:30 PM,12:00 AM / A,2004-07-01,1,2,3                       ! 2004-07-01T22:30-07:00 to 2004-07-02T00:00-07:00
            meter ! resource,date,22:00,23:00,00:00 / A,2004-07-01,1,2,3                                ! 2004-07-01T21:00-07:00 to 2004-07-02T00:00-07:00
            meter ! kW / resource,date,06:00-06:15,06:15-06:30 / A,2004-07-01,4000,4000                 ! Total mwh 2
            meter ! resource,date,HE1,HE2,HE3,HE4,HE24 / A,2004-04-04,1,1,0,1,1                         ! Rows 4
            meter ! resource,date,HE1,HE2,HE3,HE4,HE24 / A,2004-04-04,1,0,1,1,1                         ! Rows 4
            meter ! resource,date,HE1,HE2,HE3,HE23,HE24,HE25 / A,2004-04-04,1,1,1,1,0,0                 ! to 2004-04-05T00:00-07:00
            meter ! resource,date,HE1,HE2,HE2*,HE3 / A,2004-07-01,1,1,0.0,1                             ! Rows 3
            meter ! resource,end,minutes,mwh / A,2004-04-04 02:00,60,1 / A,2004-04-04 03:00,60,0        ! Rows 1
            meter ! date,he,A kWh,B_kWh / 2004-07-01,1,500,250                                          ! Total mwh 0.75
            meter ! resource,date,he,mwh,Del/Rec / A,2004-07-01,1,5,D / A,2004-07-01,1,2,R              ! Total mwh 3
            meter ! resource,start,minutes,mwh / A,2004-07-01 00:00,60.0,1.5 / A,2004-07-01 01:00,60.0,1.0 ! Total mwh 2.5
            prices ! INTERVALSTARTTIME GMT,INTERVALENDTIME GMT,NODE,MARKET RUN ID,XML DATA ITEM,MW,POS / 2004-07-01T07:00Z,2004-07-01T08:00Z,N,DAM,LMP_PRC,41.5,1 ! Total price 41.5
            meter ! UOM: kWh / Date,Start Time,Duration,Consumed / 7/1/2004,12:00 AM,Hour,400           ! Total mwh 0.4
            prices ! zone,date,he,price / Z,2004-07-01,24,40 / Z,2004-07-01,25,                         ! Rows 1
            gmc_budget ! year,item,Amount ($000) / 2004,taxes,12 / 2004,coverage_requirement,0.25       ! Total amount 12000
            gmc_budget ! year,item,amount,Units / 2004,taxes,12,thousands                               ! Total amount 12000
            resources ! In kWh / resource,type,party,zone,Capacity (kW),Multiplier / G,generator,A,Z,750,40 ! Rows 1
            """)
    void isRead(String table, String rows, String figure) throws IOException {
        inspect(table, rows, null).isReadWith(figure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            meter ! resource,date,he,kWh,Multiplier / A,2004-07-01,1,5,1200                 ! --multiplier    ! multiplier=apply  ! Total mwh 6
            meter ! date,he,A,CT Ratio / 2004-07-01,1,5,40                                  ! --multiplier    ! multiplier=ignore ! Total mwh 5
            meter ! resource,date,he,mwh,Direction / A,2004-07-01,1,5,Received              ! --delivered     ! delivered=to_site ! Total mwh -5
            meter ! resource,date,he,mwh,Direction / A,2004-07-01,1,5,Sideways              ! a direction such as !               !
            meter ! resource,date,he,mwh,Direction / A,2004-07-01,1,-5,Export               ! --unclear       ! unclear=ignore    ! Total mwh 5
            meter ! resource,date,he,mwh,Channel / A,2004-07-01,1,5,kWh Received            ! name it direction !                 !
            meter ! resource,date,he,kWh,Export kWh / A,2004-07-01,1,5,2                    ! other direction !                   !
            meter ! resource,date,he,mwh,Zone / A,2004-07-01,1,5,UTC                        ! --times-in      ! timesIn=UTC       ! Period 2004-06-30T17:00
            meter ! resource,date,he,mwh,Notes / A,2004-07-01,1,5, / A,2004-07-01,2,5,in kWh ! --unit         !                   !
            meter ! resource,date,he,mwh / A,2004-07-01,1,5,kWh                             ! --unit          ! unit=kwh          ! Total mwh 0.005
            meter ! resource,date,he,Usage / A,2004-07-01,1,5                               ! --unit          ! unit=kwh          ! Total mwh 0.005
            meter ! Times in UTC / resource,Start (PT),minutes,mwh / A,2004-07-01 07:00,60,1 ! --times-in     ! timesIn=UTC       ! Period 2004-07-01T00:00
            meter ! Hour beginning / resource,date,hour,mwh / A,2004-07-01,1,5              ! hour_beginning  !                   !
            meter ! 15-minute data / resource,date,hour,kW / A,2004-07-01,1,5               ! shorter than an hour !              !
            meter ! date,he,A,B / 2004-07-01,1,1,2 / date,he,B,A / 2004-07-01,2,2,1         ! header differs  !                   !
            meter ! date,he,A / 2004-07-01,1,1 / In kWh / date,he,A / 2004-07-01,2,1000     ! not plain       !                   !
            meter ! date,he,A,B,Comments / 2004-07-01,1,1,234.5,2                           ! needs quotes    !                   !
            meter ! resource,date,he,mwh,Comment / A,2004-07-01,1,1,5                       ! needs quotes    !                   !
            meter ! resource,date,he,mwh / A,2004-07-01,1,0.3333333333333333                ! 6 decimals      !                   !
            meter ! resource,date,06:00,06:15,06:30 / A,2004-07-01,1,1,1                    ! starts or ends  !                   !
            meter ! resource,date,HE1,HE1 Q2,HE2 / A,2004-07-01,1,1,1                       ! like the other times !              !
            meter ! resource,date,HE24,HE25 / A,2004-07-01,1,1                              ! has 24 hours    !                   !
            meter ! resource,date,HE2,HE3,HE4,HE24 / A,2004-04-04,1,0,1,0                   ! --hours         ! hours=clock       ! Total mwh 2
            meter ! resource,date,HE1,Q2,HE2 / A,2004-07-01,1,1,1                           ! among the values !                  !
            meter ! resource,date,HE1,HE2,Total kWh / A,2004-07-01,1,1,2                    ! --unit          ! unit=kwh          ! Total mwh 0.002
            meter ! resource,date,he,mwh,Type / A,2004-07-01,1,5,Load / A,2004-07-01,2,5,Generation ! a direction !               !
            prices ! zone,date,he,Price ($/kWh),dec_price / Z,2004-07-01,1,0.04,0.03        ! --unit          ! unit=usd_per_kwh  ! Total price 40
            prices ! zone,date,he,price / Z,2004-07-01,1,                                   ! the cell is empty !                 !
            flows ! party,path,date,he,mwh,Direction / A,P,2004-07-01,1,5,S-N               ! --unclear       ! unclear=ignore    ! Total mwh 5
            gmc_budget ! year,item,amount,Scale / 2004,taxes,12,1000                        ! --multiplier    ! multiplier=ignore ! Total amount 12
            gmc_budget ! year,item,amount,Currency / 2004,taxes,12,EUR                      ! --unit          !                   !
            adjustments ! trade_date,kind,party,amount,note / 2004-07-01,penalty,A,1,250.00 ! needs quotes    !                   !
            adjustments ! trade_date,kind,party,amount,Dr/Cr / 2004-07-01,penalty,A,1,Cr    ! a direction     !                   !
            """)
    void isRefusedUntilAnOptionSettlesIt(
            String table, String rows, String cause, @Nullable String option, @Nullable String then)
            throws IOException {
        assertThat(inspect(table, rows, null).refusal()).contains(cause);
        if (then != null) {
            inspect(table, rows, option).isReadWith(then);
        }
    }
}
