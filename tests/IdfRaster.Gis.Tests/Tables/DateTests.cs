using System.Globalization;
using ClosedXML.Excel;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;

namespace IdfRaster.Gis.Tests.Tables;

public sealed class DateTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("1990-08-23")]
    [InlineData("1990/8/23")]
    [InlineData("19900823")]
    [InlineData("1990-08-23 08:00:00")]
    [InlineData("1990-08-23T23:30:00-06:00")]
    [InlineData("23/08/1990")]
    [InlineData("23/08/1990 12:00:00 a. m.")]
    [InlineData("23.8.90")]
    [InlineData("8/23/1990")]
    [InlineData("23-ago-90")]
    [InlineData("23-ago.-1990")]
    [InlineData("23AUG1990")]
    [InlineData("jueves, 23 de agosto de 1990")]
    [InlineData("quinta-feira, 23 de agosto de 1990")]
    [InlineData("August 23, 1990")]
    [InlineData("1990-Aug-23")]
    [InlineData("33108")]
    public void A_date_is_read_however_it_is_written(string text) => Assert.Equal(new DateOnly(1990, 8, 23), Dates(text)[0]);

    [Fact]
    public void One_late_day_decides_the_order_of_the_whole_column()
    {
        Assert.Equal(new DateOnly(1990, 4, 3), Dates("03/04/1990", "13/04/1990")[0]);
        Assert.Equal(new DateOnly(1990, 3, 4), Dates("03/04/1990", "04/13/1990")[0]);
    }

    [Theory]
    [InlineData("year-month-day", "03/04/1990", "05/04/1990")]
    [InlineData("'13/04/1990' in the same column has its day first", "13/04/1990", "04/14/1990")]
    [InlineData("Excel has probably swapped", "1990-12-04", "13/04/1990")]
    [InlineData("line 2, column 'fecha': '1990-02-30' is not a day of the calendar", "1990-02-30")]
    [InlineData("not a day of the calendar", "31/04/1990")]
    [InlineData("is not a date", "1990")]
    [InlineData("is not a date", "ago 1990")]
    [InlineData("is not a date", "05-02-01")]
    [InlineData("is not a date", "")]
    public void A_date_that_cannot_be_told_is_an_error(string expected, params string[] texts) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Dates(texts)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("d/M/yyyy")]
    [InlineData("MM/dd/yy")]
    [InlineData("d MMMM yyyy")]
    public void Any_day_survives_being_written(string format)
    {
        var random = new Random(4);
        DateOnly[] days = [.. Enumerable.Range(0, 300).Select(_ => new DateOnly(1930, 1, 1).AddDays(random.Next(36_000)))];
        Assert.Equal(days, Dates([.. days.Select(day => day.ToString(format, CultureInfo.InvariantCulture))]));
    }

    [Fact]
    public void Excel_dates_need_no_order()
    {
        using (var book = new XLWorkbook())
        {
            var sheet = book.AddWorksheet();
            sheet.Cell(1, 1).Value = "fecha";
            sheet.Cell(2, 1).Value = new DateTime(1990, 4, 3, 8, 0, 0);
            sheet.Cell(3, 1).Value = 32967;
            book.SaveAs(folder["days.xlsx"]);
        }

        var table = Open(folder["days.xlsx"]);
        Assert.Equal([new DateOnly(1990, 4, 3), new DateOnly(1990, 4, 4)], table.Rows.Select(row => row.Date(0)));
    }

    [Theory]
    [InlineData("1 02 3 4 5 6 7 8 09 10 11 12")]
    [InlineData("ENE FEB MZO ABR MAY JUN JUL AGO SEPT. OCT NOV DIC")]
    [InlineData("January February March April May June July August September October November December")]
    [InlineData("janeiro fev março abr maio junho julho ago set out nov dez")]
    public void Months_are_read_by_number_or_name(string months) =>
        Assert.Equal(Enumerable.Range(1, 12), Read(months.Split(' ')).Rows.Select(row => row.Month(0)));

    [Theory]
    [InlineData("13")]
    [InlineData("ma")]
    [InlineData("max")]
    [InlineData("")]
    public void Other_text_is_no_month(string text) => Assert.Throws<InputException>(() => Read([text]).Rows.First().Month(0));

    private static Table Open(string path) =>
        new TableOpener(new TableSettings(), new JobContext(new WarningLog(), null, default))
            .Open(path, TableShape.With(Role.Date));

    private DateOnly[] Dates(params string[] texts) => [.. Read(texts).Rows.Select(row => row.Date(0))];

    private Table Read(string[] texts) =>
        Open(folder.Write("days.csv", "fecha;mm\n" + string.Concat(texts.Select(text => text + ";1\n"))));
}
