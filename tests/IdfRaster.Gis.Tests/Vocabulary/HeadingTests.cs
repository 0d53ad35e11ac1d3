using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tests.Vocabulary;

public sealed class HeadingTests
{
    [Theory]
    [InlineData("station", "CODIGO ESTACION|CodigoEstacion|CODIGOESTACION|Clave de la estación|cve_estacion|EstacaoCodigo", true)]
    [InlineData("date", "Fecha de medición|Data Medicao|system:time_start|Fecha (dd/mm/aaaa)", true)]
    [InlineData("date", "Fecha de inicio de operación|ProcessDate", false)]
    [InlineData("rain", "DailyPrecipitation|PRECTOTCORR|PRECIPITACAO TOTAL, DIARIO(mm)|p_mm|Valor|Lluvia en 2 días", true)]
    [InlineData("rain", "Días con lluvia|Temperatura máxima|PRCP_ATTRIBUTES|Mes de la máxima|T2M_MAX|intensity_mm_h", false)]
    [InlineData("lon", "Longitud del cauce|Longitud (km)", false)]
    [InlineData("lon", "Longitud oeste|lon_dd|UTM X|LONG", true)]
    [InlineData("month", "MO|Mês", true)]
    [InlineData("day", "DY|Día", true)]
    [InlineData("day-of-year", "DOY|Día del año", true)]
    [InlineData("duration", "duration_min|Duração (h)|d_min", true)]
    [InlineData("return-period", "return_period_yr|Tr (años)|Tempo de retorno", true)]
    [InlineData("flow", "flow_m3_s|Gasto medio diario (m³/s)", true)]
    public void Roles_are_known_by_their_words(string option, string headings, bool fits) => Assert.All(
        headings.Split('|'), text => Assert.Equal(fits, new Heading(text).Is(Role.All.Single(role => role.Option == option))));

    [Theory]
    [InlineData("Lluvia (cm)|lluvia_cm|Lluvia en cm|P (cm/day)|Lluvia (cm en 24 h)|lluvia_cm_max", "Length", 10.0)]
    [InlineData("T10 (mm/10)|P [0.1 mm]|Lluvia (décimas de mm)", "Length", 0.1)]
    [InlineData("pr (kg m-2)|P (mm/24 h)|P (1961-1990) (mm)|P (mm d-1)", "Length", 1.0)]
    [InlineData("i (mm hr-1)|intensity_mm_h|T10 mm/h", "Intensity", 1.0)]
    [InlineData("i (in/h)", "Intensity", 25.4)]
    [InlineData("Q (l/s)", "Flow", 0.001)]
    [InlineData("P (mm/mes)|P (pies)|P (mm x 10)", "Unknown", double.NaN)]
    [InlineData("P (1961-1990)|Lluvia (diaria)|T10 (Gumbel)|Lluvia (24 h)|San Juan M|60 m", null, null)]
    public void A_unit_is_known_unknown_or_absent(string headings, string? kind, double? factor) => Assert.All(
        headings.Split('|').Select(text => new Heading(text).Unit),
        unit => Assert.Equal((kind, factor), (unit?.Kind.ToString(), unit?.Factor)));

    [Theory]
    [InlineData("Tr 1,000|1 000 años|T1000 (mm)|Periodo de retorno (años)>1,000", 1000.0)]
    [InlineData("10.000 años", 10000.0)]
    [InlineData("p24_T2p33|Tr = 2,33 años|T2.33_mm", 2.33)]
    [InlineData("T10_low|T10 (lim. sup.)|Media 30 años|T2M|10|T10>error", null)]
    public void Return_periods_may_group_their_thousands(string headings, double? years) =>
        Assert.All(headings.Split('|'), text => Assert.Equal(years, new Heading(text.Split('>')).Period?.Years));

    [Theory]
    [InlineData("d360min|6 h (mm)|Duración (horas)>6|Lluvia en 6 horas>Ameca|6>h", 360.0)]
    [InlineData("P24|Precipitación_max_anual_24horas|1 día", 1440.0)]
    [InlineData("60|T10|Día>7|Periodo de retorno (años)>10", null)]
    public void Durations_are_stated_or_inherited(string headings, double? minutes) =>
        Assert.All(headings.Split('|'), text => Assert.Equal(minutes, new Heading(text.Split('>')).Duration?.Minutes));

    [Fact]
    public void The_users_unit_wins_with_a_warning_and_an_unknown_one_is_refused()
    {
        var warnings = new WarningLog();
        var subject = Message.Verbatim("a.tif");
        Assert.Equal(0.1, DepthUnits.Settle(Unit.Parse("0.1 mm"), "mm/10", subject, warnings).Factor);
        Assert.Empty(warnings.All);
        Assert.Equal(1000, DepthUnits.Settle(Unit.Parse("mm"), "m", subject, warnings).Factor);
        Assert.Equal("units-overridden", Assert.Single(warnings.All).Code);
        Assert.Throws<InputException>(() => DepthUnits.Settle(Unit.Parse("varas"), null, subject, warnings));
    }
}
