using IdfRaster.Studies.Documents;

namespace IdfRaster.Studies.Jobs.Report;

/// <summary>A calculation report that was written, and what it says.</summary>
internal sealed record ReportResult(string Path, Calculation Calculation);
