using IdfRaster.App.Hosting;
using IdfRaster.App.Maps;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Methods;
using IdfRaster.Studies.Styles;
using IdfRaster.Text;
using Microsoft.Extensions.DependencyInjection;

namespace IdfRaster.App.Studies;

/// <summary>What the screen "Make maps" calls.</summary>
internal static class MakeEndpoints
{
    private static readonly Role[] GaugeRoles =
    [
        Role.Key, Role.Name, Role.Latitude, Role.Longitude, Role.Elevation, Role.Date, Role.Year, Role.Month, Role.Day,
        Role.Time, Role.Rain, Role.Intensity, Role.Duration, Role.ReturnPeriod, Role.Unused,
    ];

    public static void AddTo(IServiceCollection services) =>
        services.AddSingleton<Drafts>().AddSingleton<Uploads>().AddSingleton<StudyInputs>().AddSingleton<StudyRuns>();

    public static void Map(RouteGroupBuilder api)
    {
        var make = api.MapGroup("/make");
        make.MapGet("/options", (HttpContext http) => Options(http.Voice()));
        make.MapPost("/new", (NewStudy wanted, Drafts drafts) => new { Study = drafts.Create(wanted.Name, new StudyForm()) });
        make.MapPost("/sample", (HttpContext http, Drafts drafts) =>
            new { Study = SampleGauges.Begin(drafts, http.Voice().Language) });
        make.MapGet("/form", (string study, Drafts drafts) => drafts.Read(study));
        make.MapGet("/files", Files);
        make.MapGet("/scene", Scene);
        make.MapPost("/form", (SavedForm saved, Drafts drafts, StudyRuns runs) =>
        {
            runs.RequireIdle(saved.Study);
            drafts.Write(saved.Study, saved.Form);
        });
        make.MapPost("/rename", (Renaming renaming, Drafts drafts, StudyRuns runs) =>
        {
            runs.Forget(renaming.Study);
            return new { Study = drafts.Rename(renaming.Study, renaming.Name) };
        });
        make.MapPut("/file", (HttpContext http, string study, string path, Uploads uploads, StudyRuns runs) =>
        {
            runs.Forget(study);
            return uploads.Receive(http, study, path);
        });
        make.MapPost("/remove", (Removal removal, Uploads uploads, StudyRuns runs) =>
        {
            runs.Forget(removal.Study);
            uploads.Remove(removal.Study, removal.Paths);
        });
        make.MapPost("/run", Run);
    }

    private static object Options(Voice voice) => new
    {
        Uploads.MostBytes,
        Uploads.Limit,
        States = InputScene.States.Select(state => new { state.Value, state.Label }),
        Durations = RainModel.UsualDurations.Select(duration =>
            new { Value = NumberText.Format(duration.Minutes), Label = Figures.ShortDuration(duration.Minutes) }),
        Periods = RainModel.DefaultPeriods.Select(period => NumberText.Format(period.Years))
            .Select(years => new { Value = years, Label = years }),
        Fields = AdvancedFields.In(voice),
        Roles = GaugeRoles.Select(role => new { Value = role.Option, Label = role.Meaning.In(voice) }),
    };

    private static IEnumerable<object> Files(HttpContext http, string study, Drafts drafts, StudyInputs inputs) =>
        new InputView(new StudyVoice(http.Voice(), drafts.Folder(study)).Say)
            .Of(inputs.Of(study, drafts.Read(study), http.RequestAborted));

    private static Scene Scene(HttpContext http, string? study, string? path, string? state, Drafts drafts, StudyInputs inputs)
    {
        if (string.IsNullOrEmpty(study))
        {
            return InputScene.Of(new StudyForm { State = state }, [], null);
        }

        var form = drafts.Read(study);
        return InputScene.Of(form, inputs.Of(study, form, http.RequestAborted), path);
    }

    private static void Run(HttpContext http, NamedStudy named, Drafts drafts, StudyInputs inputs, StudyRuns runs)
    {
        var form = drafts.Read(named.Study);
        var choices = FormChoices.Of(form, inputs.Of(named.Study, form, CancellationToken.None));
        runs.Start(named.Study, choices.OrElse(Setting.Lang, http.Voice().Language.Code));
    }

    internal sealed record NewStudy(string Name);

    internal sealed record SavedForm(string Study, StudyForm Form);

    internal sealed record Renaming(string Study, string Name);

    internal sealed record Removal(string Study, string[] Paths);
}

internal sealed record NamedStudy(string Study);
