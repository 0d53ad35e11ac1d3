using System.CommandLine;

namespace IdfRaster.Cli;

/// <summary>A command, with the example that its help page ends on.</summary>
internal sealed class Verb(string name, string description, string example) : Command(name, description)
{
    public string Example { get; } = example;
}
