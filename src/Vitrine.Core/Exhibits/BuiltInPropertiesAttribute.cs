namespace Vitrine.Exhibits;

/// <summary>
/// Marks a class whose own <see cref="SavedAttribute"/> properties are part of the file format, and so are named in files without
/// <see cref="Saving.SettingsXml.CustomPrefix"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class BuiltInPropertiesAttribute : Attribute;
