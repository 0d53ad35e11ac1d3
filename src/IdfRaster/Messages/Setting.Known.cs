namespace IdfRaster.Messages;

/// <summary>Every setting that a message may name.</summary>
internal sealed partial record Setting
{
    public static Setting Against => new("against");

    public static Setting Agency => new("agency");

    public static Setting Area => new("area");

    public static Setting ArealReduction => new("areal-reduction");

    public static Setting Areas => new("areas");

    public static Setting AssumeCrs => new("assume-crs");

    public static Setting At => new("at");

    public static Setting AtCrs => new("at-crs");

    public static Setting Bands => new("bands");

    public static Setting Background => new("background");

    public static Setting Basin => new("basin");

    public static Setting Basins => new("basins");

    public static Setting Bbox => new("bbox");

    public static Setting Bootstrap => new("bootstrap");

    public static Setting Bounds => new("bounds");

    public static Setting Candidates => new("candidates");

    public static Setting Catalogue => new("catalogue");

    public static Setting CellSize => new("cell-size");

    public static Setting Cities => new("cities");

    public static Setting Classes => new("classes");

    public static Setting Classified => new("classified");

    public static Setting ClimateFactor => new("climate-factor");

    public static Setting Coefficients => new("coefficients");

    public static Setting Column => new("column");

    public static Setting Columns => new("columns");

    public static Setting Confidence => new("confidence");

    public static Setting Covariate => new("covariate");

    public static Setting Crs => new("crs");

    public static Setting Daily => new("daily");

    public static Setting DailyFactor => new("daily-factor");

    public static Setting Date => new("date");

    public static Setting Days => new("days");

    public static Setting Depth => new("depth");

    public static Setting Details => new("details");

    public static Setting Distribution => new("distribution");

    public static Setting DryRun => new("dry-run");

    public static Setting Duration => new("duration");

    public static Setting Durations => new("durations");

    public static Setting Edition => new("edition");

    public static Setting Estimated => new("estimated");

    public static Setting EstimatedColumn => new("estimated-column");

    public static Setting Estimator => new("estimator");

    public static Setting Exact => new("exact");

    public static Setting Explain => new("explain");

    public static Setting Extrapolate => new("extrapolate");

    public static Setting Factors => new("factors");

    public static Setting Field => new("field");

    public static Setting Files => new("files");

    public static Setting Fit => new("fit");

    public static Setting Format => new("format");

    public static Setting Gauges => new("gauges");

    public static Setting GroupWidth => new("group-width");

    public static Setting Id => new("id");

    public static Setting Interval => new("interval");

    public static Setting IsohyetField => new("isohyet-field");

    public static Setting Isohyets => new("isohyets");

    public static Setting Lang => new("lang");

    public static Setting LeaveOut => new("leave-out");

    public static Setting Levels => new("levels");

    public static Setting Like => new("like");

    public static Setting Lines => new("lines");

    public static Setting Logo => new("logo");

    public static Setting Mask => new("mask");

    public static Setting MaxDistance => new("max-distance");

    public static Setting Maxima => new("maxima");

    public static Setting MaxR => new("max-r");

    public static Setting Method => new("method");

    public static Setting MinCoverage => new("min-coverage");

    public static Setting MinGauges => new("min-gauges");

    public static Setting MinR => new("min-r");

    public static Setting MinYears => new("min-years");

    public static Setting Model => new("model");

    public static Setting NameField => new("name-field");

    public static Setting Observed => new("observed");

    public static Setting ObservedColumn => new("observed-column");

    public static Setting Out => new("out");

    public static Setting Overwrite => new("overwrite");

    public static Setting P1 => new("p1");

    public static Setting P24 => new("p24");

    public static Setting P24Error => new("p24-error");

    /// <summary>Only a region states it.</summary>
    public static Setting P24Nugget => new("p24-nugget");

    public static Setting P24SamplingError => new("p24-sampling-error");

    public static Setting Paper => new("paper");

    public static Setting Peak => new("peak");

    public static Setting Peaks => new("peaks");

    public static Setting Plot => new("plot");

    public static Setting PlotFormat => new("plot-format");

    public static Setting Plots => new("plots");

    public static Setting Polygons => new("polygons");

    public static Setting Power => new("power");

    public static Setting Profile => new("profile");

    public static Setting Quantities => new("quantities");

    public static Setting R => new("r");

    public static Setting RBlend => new("r-blend");

    public static Setting RBound => new("r-bound");

    public static Setting Regional => new("regional");

    public static Setting RError => new("r-error");

    public static Setting ReturnPeriod => new("return-period");

    public static Setting ReturnPeriods => new("return-periods");

    public static Setting RField => new("r-field");

    public static Setting RFromElevation => new("r-from-elevation");

    public static Setting RFromRain => new("r-from-rain");

    public static Setting RRange => new("r-range");

    public static Setting Seed => new("seed");

    public static Setting Series => new("series");

    public static Setting ShowGauges => new("show-gauges");

    public static Setting SignedBy => new("signed-by");

    public static Setting Sites => new("sites");

    public static Setting State => new("state");

    public static Setting StationYear => new("station-year");

    public static Setting Step => new("step");

    public static Setting Swmm => new("swmm");

    public static Setting Terrain => new("terrain");

    public static Setting Threads => new("threads");

    public static Setting Title => new("title");

    public static Setting Trait => new("trait");

    public static Setting Units => new("units");

    public static Setting Where => new("where");

    public static Setting YearStart => new("year-start");
}
