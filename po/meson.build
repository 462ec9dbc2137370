i18n.gettext('lcdqc', preset: 'glib')
