import { contextBridge, ipcRenderer } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

contextBridge.exposeInMainWorld('tarifnik', {
  call: (name: string, input: unknown) => ipcRenderer.invoke(CALL_CHANNEL, name, input),
  listen: (listener: (event: unknown) => void) =>
    void ipcRenderer.on(EVENT_CHANNEL, (_, event) => listener(event)),
});
