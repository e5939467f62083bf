using Vitrine.App.Desktop.ViewModels;
using Vitrine.Rendering;

namespace Vitrine.Desktop.Tests.Support;

/// <summary>Answers every file dialog with one path, and keeps what is copied.</summary>
internal sealed class ScriptedServices : ISystemServices
{
    public string? Answer { get; set; }

    public object? Copied { get; set; }

    public Task<string?> AskToOpen() => Task.FromResult(Answer);

    public Task<string?> AskToSave(string suggestedName) => Task.FromResult(Answer);

    public Task Copy(string text) => Task.FromResult(Copied = text);

    public Task Copy(Picture picture) => Task.FromResult(Copied = picture);
}
